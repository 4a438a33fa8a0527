//! `hydraulics::friction` and the loss law again, as Excel formulas.

use super::Grid;
use crate::{
    gas::Gas,
    hydraulics::{Friction, Level, Pipe},
    network::Network,
    text::note,
};

/// λ outside the blended bands, at the Re in `re` and the relative roughness `k`.
fn unblended(friction: Friction, re: &str, k: &str) -> String {
    let altshul = format!("0.11*({k}+68/{re})^0.25");
    let above_laminar = match friction {
        Friction::Colebrook => {
            let root = (0..12).fold("6".to_string(), |root, _| format!("-2*LOG10({k}/3.7+2.51/{re}*{root})"));
            format!("1/({root})^2")
        }
        Friction::Dbn => format!("IF({re}<=4000,0.0025*{re}^0.333,{altshul})"),
        Friction::Sp42101 => format!(
            "IF({re}<=4000,0.0025*{re}^0.333,IF({re}*{k}>=23,{altshul},IF({re}<=100000,0.3164/{re}^0.25,1/(1.82*LOG10({re})-1.64)^2)))"
        ),
    };
    format!("IF({re}<=2000,64/{re},{above_laminar})")
}

/// The columns aside from which λ is found: the roughness; the Re at which the wall turns rough, or
/// 1 where it always is; the fixed boundary nearest to Re; and the ends of the band in which λ is
/// blended, both equal to Re outside one.
pub struct Bands([u16; 5]);

/// A row's pipe, and the addresses of its flow and its bore in mm.
pub struct Flowing<'a> {
    pub network: &'a Network,
    pub gas: &'a Gas,
    pub section: usize,
    pub pipe: &'a Pipe,
    pub flow_m3h: f64,
    pub flow: String,
    pub bore: String,
}

impl Flowing<'_> {
    pub fn reynolds(&self) -> (f64, String) {
        let law = self.network.law(self.gas, self.section, self.pipe);
        (law.reynolds(self.flow_m3h), format!("0.0354*ABS({})/({}/10*gas_viscosity)", self.flow, self.bore))
    }

    pub fn lambda(&self) -> Option<f64> {
        self.network.law(self.gas, self.section, self.pipe).friction_factor(self.flow_m3h)
    }

    /// The fall of potential a metre of design length.
    pub fn gradient(&self, lambda: &str) -> String {
        let constant = if self.network.level == Level::Low { "626.1" } else { "0.00012687" };
        format!("{constant}*{lambda}*{}^2*gas_density*gas_expansion/({}/10)^5", self.flow, self.bore)
    }
}

impl Bands {
    pub fn new(grid: &mut Grid) -> Self {
        Self(
            [note::ROUGHNESS, note::ROUGH_RE, note::NEAR_RE, note::BAND_FROM, note::BAND_TO]
                .map(|heading| grid.column(heading)),
        )
    }

    /// Fills a row's columns, and gives the formula of its λ.
    pub fn lambda(&self, grid: &mut Grid, row: u32, own: &Flowing, re: &str) -> String {
        let (friction, roughness_mm) =
            (own.network.rules.friction, own.network.sections[own.section].roughness_mm);
        let (reynolds, bore, [wall, rough, near, from, to]) = (own.reynolds().0, &own.bore, self.0);
        let n = grid.aside(row, wall, roughness_mm, None);
        let k = format!("{n}/{bore}");
        let rough_re = Some(23.0 * own.pipe.bore_mm / roughness_mm.max(1e-30))
            .filter(|re| *re > 4000.0 && friction == Friction::Sp42101)
            .unwrap_or(1.0);
        let turns =
            (friction == Friction::Sp42101).then(|| format!("IF({k}<23/4000,23*{bore}/MAX({n},1E-30),1)"));
        let r = grid.aside(row, rough, rough_re, turns);
        let f = match reynolds {
            _ if friction == Friction::Colebrook => grid.aside(row, near, 2000.0, None),
            _ => {
                let bound = if reynolds < 3000.0 {
                    2000.0
                } else if reynolds < 20_000.0 || rough_re <= 1e5 {
                    4000.0
                } else {
                    1e5
                };
                grid.aside(
                    row,
                    near,
                    bound,
                    Some(format!("IF({re}<3000,2000,IF(OR({re}<20000,{r}<=100000),4000,100000))")),
                )
            }
        };
        // The band at the rough wall is wider only far above Re 100 000.
        let w = match reynolds > 1e5 {
            true => {
                let fall = format!("(1/(1.82*LOG10({r})-1.64)^2/(0.11*(91/{r})^0.25)-1)");
                format!("IF(OR({r}<=100000,{fall}<=0.03),0.01,MIN({fall}/2,0.5))")
            }
            false => "0.01".into(),
        };
        let (in_fixed, in_rough) = (format!("ABS({re}/{f}-1)<0.01"), format!("ABS({re}/{r}-1)<{w}"));
        let touch = format!("{r}>{f},0.99*{r}<1.01*{f}");
        let [low, high] =
            friction.band_around(reynolds, roughness_mm / own.pipe.bore_mm).unwrap_or([reynolds; 2]);
        let low = grid.aside(
            row,
            from,
            low,
            Some(format!(
                "IF(OR({in_fixed},AND({in_rough},{touch})),0.99*{f},IF({in_rough},{r}*(1-{w}),{re}))"
            )),
        );
        let high = grid.aside(
            row,
            to,
            high,
            Some(format!(
                "IF(OR({in_rough},AND({in_fixed},{touch})),{r}*(1+{w}),IF({in_fixed},1.01*{f},{re}))"
            )),
        );
        let [at_low, at_high] = [&low, &high].map(|re| unblended(friction, re, &k));
        format!(
            "{at_low}*IF({high}>{low},({high}-{re})/({high}-{low}),1)+IF({high}>{low},{at_high}*({re}-{low})/({high}-{low}),0)"
        )
    }
}
