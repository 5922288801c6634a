name: rcmaes
description: Active CMA-ES whose number of samples shrinks over the run, with restarts away from the best points.
source: Muzakka, Möller, Finsterbusch, arXiv:2604.27138
notes:
  - It follows the authors' code, Minion 1.9.0, which was retuned after the CEC 2026 competition. The paper was not
    read.
  - The code starts at the centre of the box, and restarts at an average of many points, which is near it too. That
    flatters it on benchmarks. Here it starts at the best of a first population, and restarts at one random point.
  - It draws through a Cholesky factor, and restarts by the widest coordinate, not the longest axis. For an odd λ the
    middle sample has no weight.
parameters:
  effort: log10(budget/D)
  final-size: 4 + ceil(3*ln(D))
  size: floor(clamp(D * if($effort <= 4, 20^($effort - 3), min(100, 10*$effort - 20)), $final-size, 2000))
  power: 0.5 + 2*exp(-0.04*D)
  step: 0.15
  tries: 20
  narrowest: 5e-9 * (100 - 99*tau)
population: { size: $size }
steps:
  - { use: adapt-normal, label: covariance adaptation, step: $step, tries: $tries, narrowest: $narrowest }
  - { use: resize, to: $final-size + ($size - $final-size) * (1 - tau)^$power }
