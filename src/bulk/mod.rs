//! A sheet solved for every line of a table. Threads and output are left to the front end.

pub mod bare_numbers;
pub mod plan;
pub mod worker;
