name: l-srtde
description: Differential evolution between the newest successful points and the best ones, steered by the rate of
  success.
source: Stanovov, Semenkin, IEEE CEC 2024
notes:
  - It follows the authors' code. The citation is unverified.
  - Up to eight trials are evaluated together. Set batch to 1 for the code's one by one, which is slower.
  - The code's slips are left out. It drops some of the latest successes unseen when the population shrinks, and
    measures a gain after overwriting the parent.
  - The first population is not sorted, a trial that only ties teaches CR nothing, and no donor has the parent's number.
parameters: { size: 20*D, final-size: 4, memory: 5, batch: 8 }
# The parts have names, so that a recipe that extends this one can replace them.
shared:
  elite: elite
  scale-by-success:
    use: normal
    mean: { use: success-rate, base: 0.4, amplitude: 0.25, curve: tanh, slope: 5 }
    deviation: 0.02
    at-least: 0
    at-most: 1
    outside: redraw
  scale: $scale-by-success
  crossover:
    use: success-history
    distribution: normal
    spread: 0.05
    slots: $memory
    initial: 1
    weighted: true
    rate: 0.5
    remember: share-changed
  mutation:
    use: differential-mutation
    base: current
    differences:
      - to: { use: elite, of: $elite, share: { use: success-rate, amplitude: 0.7, curve: exp, slope: -7 } }
        from: current
      - { to: { use: ranked-member, pressure: 3 }, from: $elite }
    scale: $scale
  evolution:
    use: steady-state
    with: [$mutation, { use: binomial-crossover, rate: $crossover }]
    bounds: redraw
    replace: oldest
    batch: $batch
population: { size: $size }
steps:
  - $evolution
  - { use: resize, to: floor($size + ($final-size - $size) * tau) }
