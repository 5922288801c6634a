name: arrde
description: L-SHADE in cycles, which restart away from earlier results or refine them together, with a last refinement
  in a larger population.
source: Muzakka, Shali, Suhendar, Möller, Finsterbusch, arXiv:2511.18429
notes:
  - It follows the authors' code, Minion 1.9.0. The paper was not read.
  - The code ends a cycle when the values' deviation is small beside their mean, which works only where the optimum is
    far from 0. Here it is measured against their recent gain. Set relative-to to mean for the code's test.
  - The sixth slot is 0.9 from the start of a cycle, all successes teach, and slots are always drawn with replacement.
  - A full archive gives a newcomer the place of a random entry.
extends: l-shade
parameters:
  size: max(2*D, floor(clamp(D * (2 + 5.7560 * max(0, log10(budget/D) - 2)^1.6090), 4, 3000)))
  final-size: max(4, D/2)
  archive: 1
  relative-to: gain
  falling: ($size - $final-size) * max(0, 1 - tau/0.9)^(1.17 + 2.075 * exp(-0.0567*D))
  closing: (max(2*D, $size/4) - $final-size) * ((1 - tau)/0.1)^2
  size-now: $final-size + if(tau <= 0.9, $falling, $closing)
shared:
  scale:
    use: success-history
    distribution: cauchy
    spread: 0.05
    slots: $memory
    pick: $pick
    initial: 0.3
    last-slot: 0.9
    weighted: true
    rate: 0.5
    at-most: { use: stages, values: [0.7, 1], until: [0.54] }
  crossover:
    use: success-history
    distribution: normal
    spread: 0.05
    slots: $memory
    pick: $pick
    initial: 0.8
    last-slot: 0.9
    weighted: true
    rate: 0.5
    if-all-zero: -1
    at-least: { use: stages, values: [0.7, 0.6, 0], until: [0.225, 0.45] }
  beaten: { use: archive, capacity: $archive * N }
  evolution:
    use: vary
    label: differential evolution
    with:
      - use: differential-mutation
        base: current
        differences: [{ to: $leader, from: current }, { from: $beaten }]
        scale: $scale
      - { use: binomial-crossover, rate: $crossover }
    bounds: redraw-overshoot
    accept: if-not-worse
population: { initializer: latin-hypercube }
steps:
  - $evolution
  - { use: resize, to: "min(N, $size-now)" }
  - use: restart-or-refine
    label: cycles
    size: $size-now
    histories: [$scale, $crossover]
    archive: $beaten
    relative-to: $relative-to
    refine-tolerance: if(tau > 0.9, 0, 1e-6)
