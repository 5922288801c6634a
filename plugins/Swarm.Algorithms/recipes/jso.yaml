name: jso
description: L-SHADE with limits on F and CR early in the run, and a pull toward the best members that strengthens late.
source: Brest, Sepesy Maučec, Bošković, IEEE CEC 2017
notes:
  - It follows a third party's copy of the authors' C++ code, in which p falls from 0.25 to 0.125. Here p is renewed in
    every generation, not only when the population shrinks.
  - The authors' size is 0 at D = 1; here it is at least 25, their size at D = 2.
extends: l-shade
parameters:
  size: max(25, round(25 * sqrt(D) * ln(D)))
  p: 0.25 * (1 - tau/2)
  memory: 5
  archive: 1
shared:
  scale:
    use: success-history
    distribution: cauchy
    slots: $memory
    pick: $pick
    initial: 0.3
    last-slot: 0.9
    weighted: true
    rate: 0.5
    at-most: { use: stages, values: [0.7, 1], until: [0.6] }
  crossover:
    use: success-history
    distribution: normal
    slots: $memory
    pick: $pick
    initial: 0.8
    last-slot: 0.9
    weighted: true
    rate: 0.5
    if-all-zero: -1
    at-least: { use: stages, values: [0.7, 0.6, 0], until: [0.25, 0.5] }
  leader: { use: p-best, share: $p, others-until: 0.5 }
  pull: { use: product, of: [$scale, { use: stages, values: [0.7, 0.8, 1.2], until: [0.2, 0.4] }] }
