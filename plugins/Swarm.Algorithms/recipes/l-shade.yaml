name: l-shade
description: Differential evolution that remembers successful values of F and CR, with a population that shrinks
  linearly.
source: Tanabe, Fukunaga, IEEE CEC 2014
notes:
  - It follows a third party's copy of Tanabe's C++ code, in which a slot of CR that has been locked at 0 is freed by
    its next update. In his MATLAB code it stays locked.
  - The defaults are those of the CEC2014 competition. The released code has a memory of 5 and an archive of 1.4.
  - A member takes F and CR from one slot. With pick set to uniform, each draws a slot of its own.
parameters: { size: 18*D, final-size: 4, p: 0.11, memory: 6, archive: 2.6, pick: $slot }
# The parts have names, so that a recipe that extends this one can replace them.
shared:
  slot: uniform
  scale: { use: success-history, distribution: cauchy, slots: $memory, pick: $pick, weighted: true, rate: 1 }
  crossover:
    use: success-history
    distribution: normal
    slots: $memory
    pick: $pick
    weighted: true
    rate: 1
    if-all-zero: -1
  leader: { use: p-best, share: $p }
  pull: $scale
  evolution:
    use: vary
    label: differential evolution
    with:
      - use: differential-mutation
        base: current
        differences:
          - { to: $leader, from: current, scale: $pull }
          - { from: { use: archive, capacity: $archive * N } }
        scale: $scale
      - { use: binomial-crossover, rate: $crossover }
    bounds: midpoint
    accept: if-not-worse
population: { size: $size }
steps:
  - $evolution
  - { use: resize, to: { use: linear, from: $size, to: $final-size } }
