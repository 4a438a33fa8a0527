//! The formulas of `hydraulics` over a student's own numbers, each with the slips that are usual in it.

use super::{Rules, judge::Expect, known::Known};
use crate::{
    gas::{DEFAULT_DENSITY_KG_M3, Gas},
    hydraulics::{Friction, PipeLaw, diameter_cm},
    network::Network,
    text::{Entry, marking, say},
};

/// The allowance for fittings of SP 42-101-2003.
const USUAL_LENGTH_FACTOR: f64 = 1.1;

pub struct Laws<'a> {
    pub network: &'a Network,
    pub gas: Gas,
    /// The student's own, from table 1.1.
    pub density_kg_m3: Known,
    pub rules: &'a Rules,
}

/// From −1 to 1: within a band where λ is blended, a student may take the regime on either side.
fn either_side() -> Known {
    Known::exact(0.0).give(1.0)
}

impl Laws<'_> {
    fn law(&self, section: usize, bore_mm: f64, length_m: f64, density_kg_m3: f64) -> PipeLaw {
        let (network, gas) = (self.network, Gas { density_kg_m3, ..self.gas });
        PipeLaw::new(
            network.level,
            network.rules.friction,
            &gas,
            bore_mm,
            network.sections[section].roughness_mm,
            length_m,
        )
    }

    fn factor(&self, section: usize, reynolds: f64, bore_mm: f64, side: f64) -> f64 {
        let (friction, roughness) =
            (self.network.rules.friction, self.network.sections[section].roughness_mm / bore_mm);
        let band = friction.band_around(reynolds, roughness).filter(|_| side != 0.0);
        friction
            .factor(band.map_or(reynolds, |band| band[usize::from(side > 0.0)]).max(1e-9), roughness)
            .lambda
    }

    /// λ by the formula of one regime, whether or not it holds.
    fn factor_by(&self, regime: usize, section: usize, reynolds: f64, bore_mm: f64) -> f64 {
        Friction::regimes(reynolds, self.network.sections[section].roughness_mm / bore_mm)[regime]
    }

    fn with_regime_slips(&self, expect: Expect, gives: impl Fn(usize) -> Known) -> Expect {
        let names =
            [marking::LAMINAR, marking::CRITICAL, marking::BLASIUS, marking::LOGARITHMIC, marking::ALTSHUL];
        (0..).zip(names).fold(expect, |expect, (regime, name)| {
            expect.slip(gives(regime), say!(marking::SLIP_REGIME, name))
        })
    }

    pub fn design_flow(&self, transit: Known, path: Known) -> Known {
        Known::of([transit, path], |[transit, path]| self.equivalent(transit, path) + transit)
    }

    pub fn equivalent(&self, transit_m3h: f64, path_m3h: f64) -> f64 {
        let transit_m3h = transit_m3h.max(0.0);
        self.network.rules.path_factor.design_flow(transit_m3h, path_m3h.max(0.0)).0 - transit_m3h
    }

    /// Below zero where the design flow is less than the section's own share.
    pub fn transit(&self, design: Known, path: Known) -> Known {
        Known::of([design, path], |[design, path]| {
            (0..4).fold(design, |transit, _| design - self.equivalent(transit, path))
        })
    }

    fn allows_plan_lengths(&self) -> bool {
        self.rules.plan_lengths || self.network.rules.local_loss_factor == 1.0
    }

    pub fn design_length(&self, plan: Known) -> Known {
        plan * self.network.rules.local_loss_factor
    }

    /// A quantity that grows with the design length. Where plan lengths are allowed, so is the usual allowance.
    pub fn over(&self, [plan, design]: [Known; 2], why: Entry, of: impl Fn(Known) -> Known) -> Expect {
        let expect = Expect::new(of(design), why);
        match self.allows_plan_lengths() {
            true => expect.or([of(plan), of(plan * USUAL_LENGTH_FACTOR)]),
            false => expect.slip(of(plan), marking::SLIP_PLAN_LENGTH),
        }
    }

    pub fn reynolds(&self, section: usize, flow: Known, bore: Known) -> Known {
        Known::of([flow, bore], |[flow, bore]| self.law(section, bore, 1.0, 1.0).reynolds(flow.abs()))
    }

    pub fn lambda(&self, section: usize, reynolds: Known, bore: Known) -> Expect {
        let right = Known::of([reynolds, bore, either_side()], |[re, bore, side]| {
            self.factor(section, re, bore, side)
        });
        self.with_regime_slips(Expect::new(right, marking::WHY_LAMBDA), |regime| {
            Known::of([reynolds, bore], |[re, bore]| self.factor_by(regime, section, re, bore))
        })
    }

    /// The fall of potential over a metre, at this λ.
    pub fn gradient_at(&self, section: usize, lambda: Known, flow: Known, bore: Known) -> Known {
        Known::of([lambda, flow, bore, self.density_kg_m3], |[lambda, flow, bore, density]| {
            self.law(section, bore, 1.0, density).drop_at(lambda, flow)
        })
    }

    /// The same at the right λ, as a nomogram gives it.
    pub fn gradient(&self, section: usize, flow: Known, bore: Known) -> Known {
        Known::of([flow, bore, self.density_kg_m3, either_side()], |[flow, bore, density, side]| {
            let law = self.law(section, bore, 1.0, density);
            law.drop_at(self.factor(section, law.reynolds(flow.abs()), bore, side), flow)
        })
    }

    /// Adds the slips of a loss over `length` that is read from a nomogram, or found in one go.
    pub fn with_loss_slips(
        &self,
        expect: Expect,
        section: usize,
        [flow, bore, length]: [Known; 3],
    ) -> Expect {
        let (right, reynolds) = (expect.first(), self.reynolds(section, flow, bore));
        let in_mm = self.gradient(section, flow, bore * 10.0) * length;
        let of_nomogram =
            Known::of([right, self.density_kg_m3], |[right, own]| right * DEFAULT_DENSITY_KG_M3 / own);
        let expect = expect.slip(right * 1e-5, marking::SLIP_MM).slip(in_mm, marking::SLIP_MM);
        self.with_regime_slips(expect.slip(of_nomogram, marking::SLIP_DENSITY), |regime| {
            let lambda = Known::of([reynolds, bore], |[re, bore]| self.factor_by(regime, section, re, bore));
            self.gradient_at(section, lambda, flow, bore) * length
        })
    }

    pub fn diameter_cm(&self, section: usize, flow: Known, gradient: Known) -> Known {
        Known::of([flow, gradient, self.density_kg_m3], |[flow, gradient, density_kg_m3]| {
            let (gas, material) =
                (Gas { density_kg_m3, ..self.gas }, self.network.sections[section].material);
            diameter_cm(self.network.level, material, &gas, flow.abs(), gradient)
        })
    }
}
