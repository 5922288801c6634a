name: levy-walk
description: One point that takes Lévy steps of index 1.5, for Fig. 3 of the PSO-ATPS paper. It does not search.
population: { size: 1 }
steps:
  - { use: vary, with: [{ use: formula, x: x + levy }], bounds: reflect }
