name: bat
description: The bat algorithm, in which members fly by a random frequency or, ever more often, probe the best point.
source: Yang, NICSO 2010; Yang, Nature-Inspired Optimization Algorithms, 2nd ed., 2020
notes:
  - It follows Yang's later MATLAB code, in which all bats share one loudness and one pulse rate. In the paper each has
    its own, which changes when it moves.
  - As in the paper and the code, the velocity is pushed away from the best point.
  - The probe is in the variables' own units, and dwindles by the generation whatever the budget.
parameters: { size: 20, frequency: 2, fading: 0.97, quickening: 0.1, probe: 0.1 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: formula
        v: v + (x - g) * f
        x: if(r < 1 - exp(-$quickening * t), g + $probe * $fading^t * normal, x + v)
        where: { g: best-found, f: { use: uniform, to: $frequency }, r: uniform }
    accept: { use: sometimes, probability: 1 - $fading^t }
    batch: 1
