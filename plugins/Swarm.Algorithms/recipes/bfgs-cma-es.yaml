name: bfgs-cma-es
description: For problems with bounds only. A gradient search goes first, and then its restarts alternate with those
  of active CMA-ES. A separable objective is first searched along its axes.
source: Our own combination of BFGS (Nocedal, Wright, Numerical Optimization, 2006) and CMA-ES (Auger, Hansen, IEEE CEC
  2005)
notes:
  - One gradient search may take 'descent' evaluations, which is about twice what Rosenbrock's valley needs.
  - The gradient restarts take 'share' of the evaluations, and 'times' restarts must agree before it stops early.
  - The first population grows with the budget, since a large one sees through more local minima but is slower.
  - The steps in 'after-each' follow each restart.
parameters:
  search: { use: bfgs, rescale: true, adapt-differences: true, give-up: 1e-3 }
  descent: (100 + 10*D) * D
  share: 0.25
  size: clamp(sqrt(budget)/3, 4 + 3*ln(D), 16 + 12*ln(D))
  diagonal: false
  times: 10
  after-each: []
shared:
  polish: { use: refine, search: { use: integer-neighbours, search: $search }, of: position, budget: $descent }
population: { size: 1, initializer: central }
start:
  - use: when
    if: separable
    steps: [{ use: refine, label: axes, search: axis-search, of: position, budget: 0.9 * budget }]
  - $polish
steps:
  - use: when
    if: { use: within-share, share: $share }
    steps: [{ use: vary, label: restart, with: [reinitialize] }, $polish]
    else:
      - { use: vary, label: cma-es start, with: [{ use: reinitialize, initializer: { use: central, share: 0.8 } }] }
      - use: cma-descent
        size: $size
        step: 0.2
        diagonal: $diagonal
        active: true
        margin: true
        fold: false
        tolerance: 1e-12
        give-up: 0.01
  - use: when
    if: { use: same-best, times: $times }
    steps: [{ use: finish, because: restarts kept finding the same best }]
  - $after-each
