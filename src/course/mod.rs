//! The teacher's side of a course: new variants, and the marking of students' work.

pub mod identify;
pub mod marking;
pub mod variants;
