//! The heating season in the formulas for heating, ventilation and hot water.

/// Temperatures in °C: design ≤ ventilation ≤ mean < indoor.
#[derive(Clone, Copy, Debug)]
pub struct Climate {
    pub design_c: f64,
    pub ventilation_c: f64,
    pub mean_c: f64,
    pub days: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Heat {
    pub climate: Climate,
    pub indoor_c: f64,
    pub efficiency: f64,
    /// Public buildings' heating as a share of homes', and their ventilation as a share of that.
    pub public_heating: f64,
    pub public_ventilation: f64,
    pub ventilation_hours: f64,
    /// The peak is the load at the design temperature, whatever hours the guide divides by.
    pub true_peak: bool,
}

impl Heat {
    /// The season's mean load as a share of that at this design temperature.
    fn mean_share(&self, design_c: f64) -> f64 {
        (self.indoor_c - self.climate.mean_c) / (self.indoor_c - design_c)
    }

    /// A season's day, in hours of the homes' design load: the bracket of Voronezh 2.3 and Kazan
    /// 3.11, or without public buildings that of Voronezh 2.4. Kazan prints k and k1 exchanged.
    pub fn daily_hours(&self, public: bool) -> f64 {
        let homes = 24.0 * self.mean_share(self.climate.design_c);
        let ventilation =
            self.ventilation_hours * self.public_ventilation * self.mean_share(self.climate.ventilation_c);
        if public { homes + self.public_heating * (homes + ventilation) } else { homes }
    }

    /// m = 24·n·(tв − tср)/(tв − tр), h a year (Voronezh 2.5).
    pub fn boiler_hours(&self) -> f64 {
        self.climate.days * self.daily_hours(false)
    }

    /// The hours that turn a year's heating into the load at the design temperatures.
    pub fn true_peak_hours(&self, public: bool) -> f64 {
        let peak = if public { 1.0 + self.public_heating * (1.0 + self.public_ventilation) } else { 1.0 };
        self.climate.days * self.daily_hours(public) / peak
    }

    /// A year of hot water in winter days: n + (350 − n)·(t − 15)/(t − 5)·β, with tap water at 5 °C
    /// in winter and 15 °C in summer (Voronezh 2.6, Kazan 3.12).
    pub fn hot_water_days(&self, hot_c: f64, summer_factor: f64) -> f64 {
        self.climate.days
            + (350.0 - self.climate.days).max(0.0) * (hot_c - 15.0) / (hot_c - 5.0) * summer_factor
    }
}
