name: sqp-shade
description: For problems with constraints. SQP restarts first, and unless they all agree, 'shade-sqp' takes the rest.
source: Our own combination of SQP (Nocedal, Wright, Numerical Optimization, 2006) and L-SHADE (Tanabe, Fukunaga, IEEE
  CEC 2014)
notes:
  - The first search may take half of the budget, and restarts begin only within the share 'opening' of it.
parameters:
  search: { use: sqp, adapt-differences: true }
  opening: 0.1
population: { size: 1, initializer: central }
start:
  - use: refine
    label: first polish
    search: { use: integer-neighbours, search: $search }
    of: position
    budget: budget/2
steps:
  - use: when
    if: { use: budget-left, at-most: (1 - $opening) * budget }
    steps:
      - { use: run, algorithm: { use: shade-sqp, search: { use: integer-neighbours, search: $search } } }
  - { use: vary, label: restart, with: [reinitialize] }
  - { use: refine, search: { use: integer-neighbours, search: $search }, of: position, budget: $opening * budget }
  - use: when
    if: { use: same-best, times: 20 }
    steps: [{ use: finish, because: restarts kept finding the same best }]
