name: simulated-annealing
description: One point that moves a coordinate at a time, and accepts a loss less often as the temperature falls.
source: Corana, Marchesi, Martini, Ridella, ACM Trans. Math. Softw. 13(3), 1987
notes:
  - The temperature falls from hot to cold in equal ratios over the budget, and the search does not return to its best
    point when it falls; both as in pagmo. The paper lowers it by a fixed factor until the value settles.
  - Temperatures are in the units of the objective. Set hot near the differences in value between its valleys.
parameters: { size: 1, hot: 100, cold: 1e-6, stages: 100, sweeps: 20 }
population: { size: $size }
steps:
  - use: vary
    with: [{ use: coordinate-sweep, sweeps: $sweeps }]
    accept: { use: metropolis, temperature: $hot * ($cold / $hot)^(floor(tau * $stages) / $stages) }
