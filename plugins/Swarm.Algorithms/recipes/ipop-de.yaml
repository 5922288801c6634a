name: ipop-de
description: Differential evolution that starts afresh with twice the population whenever it has converged.
source: Auger, Hansen, IEEE CEC 2005; Storn, Price, J. Global Optim. 11, 1997
notes:
  - The restarts are those of IPOP-CMA-ES. Of its tests for convergence, those on values and positions apply to DE.
parameters: { size: 20, growth: 2, scale: 0.5, crossover: 0.9, until: converged }
steps:
  - use: run
    algorithm:
      use: de
      parameters: { size: 'min($size * $growth^restarts, 1e6)', scale: $scale, crossover: $crossover }
    until: $until
