name: shade-sqp
description: SQP polishes the first best point, L-SHADE searches widely, and SQP polishes its result and then restarts
  at random.
source: Our own combination of L-SHADE (Tanabe, Fukunaga, IEEE CEC 2014) and SQP (Nocedal, Wright, Numerical
  Optimization, 2006)
notes:
  - The first polish may take the share 'opening' of the budget, and the last phase takes 'closing'. On a small budget
    SQP gains more from an evaluation, so both are larger.
  - The first polish works on the personal bests, which the differential evolution does not read, so it draws no member
    into its basin.
  - Unlike in l-shade, F and CR each draw a slot of their own.
extends: l-shade
parameters:
  size: clamp(budget/100, 8, clamp(18*D, 100, 600))
  pick: uniform
  opening: if(budget < 2000*D, 0.3, 0.1)
  closing: if(budget < 2000*D, 0.3, 0.15)
  search: { use: integer-neighbours, search: sqp }
  constraints: { use: epsilon, until: 0.4, power: 5, quantile: 0.2 }
population: { initializer: latin-hypercube }
constraints: $constraints
start:
  - { use: refine, label: first polish, search: $search, budget: $opening * budget }
steps:
  - use: when
    if: { use: budget-left, at-most: $closing * budget }
    steps:
      - { use: refine, label: polish, search: $search, of: position, budget: $closing * budget / 2 }
      - { use: vary, label: restart, with: [reinitialize] }
    else:
      - $evolution
      - { use: resize, to: "max($final-size, $size + ($final-size - $size) * tau / (1 - $closing))" }
