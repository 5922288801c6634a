name: shade
description: Differential evolution toward the best few members, with a history of successful values of F and CR.
source: Tanabe, Fukunaga, IEEE CEC 2013
notes:
  - It is the paper's version 1.0, with a random share p for each member and an arithmetic mean for CR.
  - A parent that enters a full archive replaces a random entry. The paper adds all, and then trims at random.
parameters: { size: 100, p: 0.2, memory: 100, archive: 1 }
shared: { slot: uniform }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: differential-mutation
        base: current
        differences:
          - { to: { use: p-best, share: { use: uniform, from: 2 / N, to: $p } }, from: current }
          - { from: { use: archive, capacity: $archive * N } }
        scale: { use: success-history, distribution: cauchy, slots: $memory, pick: $slot, weighted: true, rate: 1 }
      - use: binomial-crossover
        rate: { use: success-history, distribution: normal, mean: arithmetic, slots: $memory, pick: $slot,
                weighted: true, rate: 1 }
    bounds: midpoint
    accept: if-not-worse
