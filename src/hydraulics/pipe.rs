//! Pipe materials and sizes.

use std::{f64::consts::PI, fmt};

use crate::reference::PIPE_SIZES;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Material {
    Steel,
    SteelUsed,
    PeSdr11,
    PeSdr17_6,
}

impl Material {
    pub const ALL: [Self; 4] = [Self::Steel, Self::SteelUsed, Self::PeSdr11, Self::PeSdr17_6];

    pub const fn key(self) -> &'static str {
        ["steel", "steel_used", "pe_sdr11", "pe_sdr17_6"][self as usize]
    }

    pub fn is_polyethylene(self) -> bool {
        matches!(self, Self::PeSdr11 | Self::PeSdr17_6)
    }

    /// Equivalent roughness, from the legend of the Voronezh guide's (2.29).
    pub fn roughness_mm(self) -> f64 {
        match self {
            Self::Steel => 0.1,
            Self::SteelUsed => 1.0,
            Self::PeSdr11 | Self::PeSdr17_6 => 0.007,
        }
    }

    /// B, m and m1 of the design diameter (2.35).
    pub fn diameter_constants(self) -> (f64, f64, f64) {
        if self.is_polyethylene() { (0.0446, 1.75, 4.75) } else { (0.022, 2.0, 5.0) }
    }

    pub fn density_kg_m3(self) -> f64 {
        if self.is_polyethylene() { 950.0 } else { 7850.0 }
    }

    /// Used steel comes in the sizes of new steel.
    pub fn sized_as(self) -> Self {
        if self == Self::SteelUsed { Self::Steel } else { self }
    }

    pub fn built_in_pipes(self) -> Vec<Pipe> {
        let sizes = PIPE_SIZES.iter().filter(|size| size.material == self.sized_as().key());
        sizes.map(|s| Pipe::of(Size { outer_mm: s.outer_mm, wall_mm: s.wall_mm }, None)).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub outer_mm: f64,
    pub wall_mm: f64,
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.outer_mm, self.wall_mm)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pipe {
    /// Unknown where the user gave only a bore.
    pub size: Option<Size>,
    pub bore_mm: f64,
    pub price_per_m: Option<f64>,
}

impl Pipe {
    pub fn of(size: Size, price_per_m: Option<f64>) -> Self {
        // To the nanometre, so that 63 − 2·5.8 is the 51.4 that a user would type.
        let bore_mm = ((size.outer_mm - 2.0 * size.wall_mm) * 1e6).round() / 1e6;
        Self { size: Some(size), bore_mm, price_per_m }
    }

    /// π·(outer − wall)·wall·ρ; zero where the wall is unknown.
    pub fn mass_kg_m(&self, material: Material) -> f64 {
        let area_mm2 = self.size.map_or(0.0, |s| PI * (s.outer_mm - s.wall_mm) * s.wall_mm);
        area_mm2 * 1e-6 * material.density_kg_m3()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steel_weighs_what_the_kharkiv_guide_lists() {
        let pipe = Pipe::of(Size { outer_mm: 219.0, wall_mm: 6.0 }, None);
        assert_near!(pipe.mass_kg_m(Material::Steel), 31.52, 0.01);
    }

    #[test]
    fn built_in_pipes_rise_in_bore() {
        for material in Material::ALL {
            let pipes = material.built_in_pipes();
            assert!(pipes.len() >= 15 && pipes.is_sorted_by(|a, b| a.bore_mm < b.bore_mm));
        }
    }
}
