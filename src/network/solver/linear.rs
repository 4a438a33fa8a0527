//! The linear step: a weighted Laplacian, ordered and analysed once and factorised many times.

use faer::{
    Conj, MatMut, Par, Side,
    dyn_stack::{MemBuffer, MemStack},
    sparse::{
        SparseColMatRef, SymbolicSparseColMat,
        linalg::cholesky::{LltRef, SymbolicCholesky, factorize_symbolic_cholesky},
    },
};

use super::Unsolved;

/// The rows at the two ends of a section; none at a source, whose potential is known.
pub type Rows = [Option<usize>; 2];

pub struct Laplacian {
    upper: SymbolicSparseColMat<usize>,
    symbolic: SymbolicCholesky<usize>,
    /// Where each section's off-diagonal entry is stored.
    slots: Vec<Option<usize>>,
}

/// The numbers of one factorisation. Each thread has its own.
pub struct Factors {
    matrix: Vec<f64>,
    lower: Vec<f64>,
    scratch: MemBuffer,
}

impl Laplacian {
    pub fn new(size: usize, sections: &[Rows]) -> Result<Self, Unsolved> {
        let entry = |&[a, b]: &Rows| Some((a?.max(b?), a?.min(b?)));
        let mut entries: Vec<_> =
            sections.iter().filter_map(entry).chain((0..size).map(|i| (i, i))).collect();
        entries.sort_unstable();
        entries.dedup();
        let mut starts = vec![0; size + 1];
        for (index, &(column, _)) in entries.iter().enumerate() {
            starts[column + 1] = index + 1;
        }
        let slot = |(column, row): (usize, usize)| {
            starts[column] + entries[starts[column]..starts[column + 1]].partition_point(|e| e.1 < row)
        };
        let slots = sections.iter().map(|rows| entry(rows).map(slot)).collect();
        let rows = entries.iter().map(|&(_, row)| row).collect();
        let upper = SymbolicSparseColMat::new_checked(size, size, starts, None, rows);
        let symbolic =
            factorize_symbolic_cholesky(upper.as_ref(), Side::Upper, <_>::default(), <_>::default());
        Ok(Self { symbolic: symbolic.map_err(|_| Unsolved::TooDense)?, upper, slots }).and_then(Self::bounded)
    }

    /// A street network's factor has some 30 entries a node. A tangle of random links has
    /// thousands, and would exhaust the memory.
    fn bounded(self) -> Result<Self, Unsolved> {
        if self.symbolic.len_val() > 100_000_000 { Err(Unsolved::TooDense) } else { Ok(self) }
    }

    pub fn size(&self) -> usize {
        self.upper.ncols()
    }

    pub fn factors(&self) -> Factors {
        let factorising = self.symbolic.factorize_numeric_llt_scratch::<f64>(Par::Seq, <_>::default());
        let solving = self.symbolic.solve_in_place_scratch::<f64>(1, Par::Seq);
        Factors {
            matrix: vec![0.0; self.upper.row_idx().len()],
            lower: vec![0.0; self.symbolic.len_val()],
            scratch: MemBuffer::new(factorising.or(solving)),
        }
    }

    /// Runs on one thread, so that its rounding does not depend on how many there are.
    pub fn factorise(
        &self,
        sections: &[Rows],
        conductances: impl Iterator<Item = f64>,
        factors: &mut Factors,
    ) -> Option<()> {
        factors.matrix.fill(0.0);
        for ((rows, slot), conductance) in sections.iter().zip(&self.slots).zip(conductances) {
            for row in rows.iter().flatten() {
                factors.matrix[self.upper.col_ptr()[row + 1] - 1] += conductance;
            }
            if let Some(slot) = *slot {
                factors.matrix[slot] -= conductance;
            }
        }
        let matrix = SparseColMatRef::new(self.upper.as_ref(), &factors.matrix);
        let stack = MemStack::new(&mut factors.scratch);
        let (lower, unchanged) = (&mut factors.lower, <_>::default());
        let result = self.symbolic.factorize_numeric_llt(
            lower,
            matrix,
            Side::Upper,
            unchanged,
            Par::Seq,
            stack,
            <_>::default(),
        );
        result.ok().map(|_| ())
    }

    pub fn solve(&self, factors: &mut Factors, values: &mut [f64]) {
        let values = MatMut::from_column_major_slice_mut(values, self.size(), 1);
        let stack = MemStack::new(&mut factors.scratch);
        LltRef::new(&self.symbolic, &factors.lower).solve_in_place_with_conj(
            Conj::No,
            values,
            Par::Seq,
            stack,
        );
    }
}
