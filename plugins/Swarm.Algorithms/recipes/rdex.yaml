name: rdex
description: L-SRTDE with perturbed parents, and late in the run a mutation that sorts its donors. First at CEC 2025.
source: Tao, Yang, Zhao, Wang, Liu, Gao, IEEE CEC 2025
notes:
  - It follows the authors' code, from which their report differs. The notes of l-srtde apply.
  - The code never repairs a perturbed coordinate, and some of its published results lie outside the box. Here all
    coordinates are repaired.
  - The code's perturbation is 0.1, which fits the suite's box. Here it is that share of each variable's range.
  - The share of gain counts only the generation's own trials.
extends: l-srtde
parameters: { size: 18*D, perturbed: 0.4, ordered: "if(tau < 0.7, 0, 1)" }
shared:
  slot: uniform
  scales:
    { use: success-history, distribution: cauchy, slots: $memory, initial: 1, weighted: true, rate: 1, if-all-zero: 1 }
  scale: { use: remembered, value: $scale-by-success, by: $scales }
  ordered-mutation:
    use: ordered-mutation
    donors:
      - { use: elite, of: $elite, share: 0.17 * (1 - tau/2), linear: true }
      - { use: ranked-member, linear: true }
      - { use: elite, of: $elite, linear: true }
    scale: { use: history-draw, of: $scales, pick: $slot, extra-slot: 0.9 }
  evolution:
    use: steady-state
    with:
      - use: divide
        by: { use: by-share-of-gain, initial: 0.7, margin: 0, reset: true, times: $ordered }
        groups:
          - - $ordered-mutation
            - { use: binomial-crossover, rate: { use: history-draw, of: $crossover, pick: $slot, extra-slot: 0.9 } }
          - [$mutation, { use: binomial-crossover, rate: $crossover }]
      - { use: perturb-inherited, probability: $perturbed, scale: 0.0005, hidden-from: $crossover }
    bounds: redraw
    replace: oldest
    batch: $batch
