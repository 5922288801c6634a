name: sp-uci
description: Shuffled complexes that evolve by simplex steps, with a principal-component check and multinormal
  resampling.
source: Chu, Gao, Sorooshian, Inf. Sci. 181, 2011
notes:
  - Its source's stops on stagnation are left out, so that it spends its budget.
  - It handles constraints by the adaptive penalty, as in the comparison of the SP-QPSO paper.
  - Its size is that of one complex.
parameters: { size: 2*D + 1, complexes: 2, constraints: adaptive-penalty }
population: { size: $size * $complexes }
constraints: $constraints
start: [restore-dimensions, resample-multinormal]
steps:
  - use: split
    by: { use: shuffled-complexes, count: $complexes, deal: at-random }
    each:
      - restore-dimensions
      - { use: repeat, times: D + 1, steps: [competitive-simplex] }
      - resample-multinormal
