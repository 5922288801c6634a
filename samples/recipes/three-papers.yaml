name: three-papers
description: SP-QPSO's start and quantum jump, PSO-ATPS's Lévy pursuit, and SQPPSO-sono's adaptive local search, in one
  swarm.
parameters:
  search: sqp # or bfgs, nelder-mead, interior-point, cma-es
  constraints: feasibility-rules # or epsilon, adaptive-penalty, static-penalty
population: { size: 60, initializer: cvt }
constraints: $constraints
steps:
  - use: vary
    with:
      - use: divide
        by: { use: by-rank, shares: [2, 1] }
        groups:
          - [{ use: quantum-jump, contraction: { use: linear, from: 1, to: 0.5 } }]
          - [levy-pursuit]
    bounds: redraw
  - use: when
    if: { use: adaptive-chance, probability: 0.1, after-failure: 0.01 }
    steps: [{ use: refine, search: $search, budget: 0.02 * budget }]
