//! The longitudinal profile of a buried pipe (Chelyabinsk project, section 9). Levels are in m.

pub struct Route {
    pub name: String,
    /// Two or more, by strictly rising distance.
    pub points: Vec<Point>,
    pub least_cover_m: f64,
    /// With its insulation.
    pub pipe_m: f64,
}

pub struct Point {
    pub name: String,
    pub distance_m: f64,
    pub ground_m: f64,
    pub bottom_m: Option<f64>,
    /// The trench's slope may change here, as it may at both ends and at a given bottom.
    pub is_break: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Levels {
    pub bottom_m: f64,
    pub top_m: f64,
    pub depth_m: f64,
    pub cover_m: f64,
    /// To the next point; positive where the trench falls (9.4).
    pub slope_per_mille: Option<f64>,
}

impl Route {
    /// Half a millimetre is lost in rounding a level.
    pub fn is_covered(&self, levels: &Levels) -> bool {
        levels.cover_m >= self.least_cover_m - 5e-4
    }

    /// At a break the trench is cover + pipe deep (9.1, 9.2); between breaks it runs straight (9.6).
    pub fn levels(&self) -> Vec<Levels> {
        let last = self.points.len() - 1;
        let breaks = self.points.iter().enumerate().filter_map(|(index, point)| {
            let dug = (point.is_break || index == 0 || index == last)
                .then_some(point.ground_m - self.least_cover_m - self.pipe_m);
            Some((point.distance_m, point.bottom_m.or(dug)?))
        });
        let line = crate::reference::town::Curve(breaks.collect());
        let bottom = |point: &Point| line.at(point.distance_m).value;
        let levels = self.points.iter().enumerate().map(|(index, point)| {
            let (bottom_m, next) = (bottom(point), self.points.get(index + 1));
            Levels {
                bottom_m,
                top_m: bottom_m + self.pipe_m,
                depth_m: point.ground_m - bottom_m,
                cover_m: point.ground_m - bottom_m - self.pipe_m,
                slope_per_mille: next
                    .map(|next| 1000.0 * (bottom_m - bottom(next)) / (next.distance_m - point.distance_m)),
            }
        });
        levels.collect()
    }
}
