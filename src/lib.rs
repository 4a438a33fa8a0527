#[cfg(test)]
macro_rules! assert_near {
    ($found:expr, $expected:expr, $tolerance:expr) => {{
        let (found, expected): (f64, f64) = ($found, $expected);
        assert!((found - expected).abs() <= $tolerance, "{found} is not {expected}");
    }};
}

mod gas;
mod hydraulics;
mod network;
mod reference;
mod station;
