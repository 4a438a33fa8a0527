//! Reading, calculating and writing a case, beside the floor: calamine and rust_xlsxwriter alone
//! on the same cells. The two are measured in turn, so that a busy machine slows both alike.
//!
//!     cargo bench --features stages --bench stages

use std::{
    error::Error,
    hint::black_box,
    io::Cursor,
    time::{Duration, Instant},
};

use calamine::{Data, Range, Reader, Xlsx};
use rust_xlsxwriter::{Format, FormatBorder, Formula, Workbook};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const ROUNDS: usize = 21;

type Sheets = Vec<Vec<((u32, u32), Data)>>;

/// Every cell that the file holds, the formatted blank ones included.
fn read(bytes: &[u8]) -> Result<Sheets, Box<dyn Error>> {
    let mut book = Xlsx::new(Cursor::new(bytes))?;
    let mut sheets = vec![];
    for name in book.sheet_names() {
        let (mut reader, mut cells) = (book.worksheet_cells_reader(&name)?, vec![]);
        while let Some(cell) = reader.next_cell()? {
            cells.push((cell.get_position(), cell.get_value().clone().into()));
        }
        sheets.push(cells);
    }
    Ok(sheets)
}

fn formulas(bytes: &[u8]) -> Result<Vec<Range<String>>, Box<dyn Error>> {
    let mut book = Xlsx::new(Cursor::new(bytes))?;
    Ok(book.sheet_names().iter().map(|name| book.worksheet_formula(name)).collect::<Result<_, _>>()?)
}

/// The same values and formulas in one format, with no merges, sizes, page set-up or charts;
/// compressed as gazset does.
fn write(sheets: &Sheets, formulas: &[Range<String>]) -> Result<Vec<u8>, Box<dyn Error>> {
    let (mut book, format) =
        (Workbook::new(), Format::new().set_border(FormatBorder::Thin).set_num_format("0.0"));
    for (cells, formulas) in sheets.iter().zip(formulas) {
        let sheet = book.add_worksheet();
        for &((row, column), ref value) in cells {
            let formula = formulas.get_value((row, column)).filter(|formula| !formula.is_empty());
            match value {
                Data::Float(number) if formula.is_some() => {
                    let formula =
                        Formula::new(formula.map_or("", |text| text)).set_result(number.to_string());
                    sheet.write_formula_with_format(row, column as u16, formula, &format)?
                }
                Data::Float(number) => {
                    sheet.write_number_with_format(row, column as u16, *number, &format)?
                }
                Data::String(text) => sheet.write_string_with_format(row, column as u16, text, &format)?,
                _ => sheet.write_blank(row, column as u16, &format)?,
            };
        }
    }
    Ok(book.set_zip_compression_level(1).save_to_buffer()?)
}

fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    black_box(work());
    start.elapsed()
}

fn main() -> Result<(), Box<dyn Error>> {
    let samples = (1..=30).map(|n| {
        std::fs::read(format!("{}/samples/voronezh/variant-{n:02}.xlsx", env!("CARGO_MANIFEST_DIR")))
    });
    let samples = samples.collect::<Result<Vec<_>, _>>()?;
    let mut rounds = vec![];
    for _ in 0..ROUNDS {
        let mut sums = [Duration::ZERO; 5];
        for sample in &samples {
            let ([reading, calculating, writing], key) =
                gazset::stages::stages(sample.clone()).ok_or("a sample failed")?;
            let (cells, formulas) = (read(&key)?, formulas(&key)?);
            let times =
                [reading, calculating, writing, time(|| read(sample)), time(|| write(&cells, &formulas))];
            sums.iter_mut().zip(times).for_each(|(sum, time)| *sum += time);
        }
        rounds.push(sums);
    }
    let [reading, calculating, writing, read_floor, write_floor] = std::array::from_fn(|stage| {
        rounds.sort_by_key(|round| round[stage]);
        1e3 * rounds[ROUNDS / 2][stage].as_secs_f64() / samples.len() as f64
    });
    let (whole, floor) = (reading + calculating + writing, read_floor + write_floor);
    println!("ms a case    gazset   floor   ratio");
    println!("read       {reading:8.2}{read_floor:8.2}{:8.2}", reading / read_floor);
    println!("calculate  {calculating:8.2}");
    println!("write      {writing:8.2}{write_floor:8.2}{:8.2}", writing / write_floor);
    println!("whole      {whole:8.2}{floor:8.2}{:8.2}", whole / floor);
    Ok(())
}
