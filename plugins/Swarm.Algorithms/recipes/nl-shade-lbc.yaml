name: nl-shade-lbc
description: L-SHADE with a population that shrinks faster, crossover rates dealt by rank, and means whose bias changes
  over the run.
source: Stanovov, Akhmedova, Semenkin, IEEE CEC 2022
notes:
  - It follows the authors' code, from which the paper differs in the rank weights, the replacement and the archive.
  - A retry draws F around a random slot, not that of the last member. The donors differ from the member and from each
    other, but may be the leader.
  - A parent that a trial only ties does not join the archive. While that is empty, a random member stands in for it.
extends: l-shade
parameters: { size: 23*D, p: 0.2 + 0.1*tau, memory: 20*D, archive: 1 }
shared:
  scale:
    use: success-history
    distribution: cauchy
    slots: $memory
    pick: $pick
    weighted: true
    power: 3.5 - 2*tau
    power-gap: 1.5
    rate: 0.5
    if-none: 0.5
  crossover:
    use: success-history
    distribution: normal
    slots: $memory
    pick: $pick
    initial: 0.9
    weighted: true
    power: 1 + 0.5*tau
    power-gap: 1.5
    rate: 0.5
    if-none: 0.5
  leader: { use: p-best, share: $p, others-until: 1 }
  evolution:
    use: vary
    label: differential evolution
    with:
      - use: until-inside
        with:
          - use: differential-mutation
            base: current
            differences:
              - { to: $leader, from: current }
              - from:
                  use: either
                  first: { use: archive, capacity: "max(4, $archive * N)", alone: true, evict: no-better }
                  second: { use: ranked-member, pressure: 1 }
            scale: $scale
          - use: binomial-crossover
            rate: { use: remembered, value: { use: dealt-by-rank, value: $crossover }, by: $crossover }
    bounds: midpoint
    accept: if-not-worse
steps:
  - $evolution
  - { use: resize, to: $size + ($final-size - $size) * tau^(1 - tau) }
