name: colshade
description: L-SHADE for constraints, with a second mutation by Lévy steps and a tolerance for each equality. Second at
  the CEC 2020 real-world competition.
source: Gurrola-Ramos, Hernández-Aguirre, Dalmau-Cedeño, IEEE CEC 2020
notes:
  - It follows the authors' code, which was read and not run. No published result has been compared.
  - Points are compared and ranked by their violation under the present tolerances, and then by value. The code also
    takes a trial that only violates less under the final tolerance, and ranks and guards the best by that.
  - A history scales the gains within its own mutation's trials. A slot of CR that is locked at 0 is freed by its next
    update, as in l-shade. Only parents that the differential mutation beats join the archive.
extends: l-shade
shared:
  scales: { use: success-history, distribution: cauchy, slots: $memory, weighted: true, scale-gains: true, rate: 1 }
  levy-scales:
    { use: success-history, distribution: cauchy, slots: $memory, weighted: true, scale-gains: true, rate: 1 }
  crossover:
    use: success-history
    distribution: normal
    slots: $memory
    pick: $pick
    weighted: true
    scale-gains: true
    rate: 1
    if-all-zero: -1
  levy-crossover:
    use: success-history
    distribution: normal
    slots: $memory
    pick: $pick
    weighted: true
    scale-gains: true
    rate: 1
    if-all-zero: -1
  levy-scale:
    { use: history-draw, of: $levy-scales, pick: $pick, above: { use: critical-scale, rate: $levy-crossover } }
  evolution:
    use: vary
    label: differential evolution
    with:
      - use: divide
        by: { use: by-share-of-gain, rate: 0.75, scale-gains: true }
        groups:
          - - { use: formula, x: x + F * 0.01/normal^2 * (leader - x), where: { F: $levy-scale, leader: $leader } }
            - { use: binomial-crossover, rate: $levy-crossover }
          - - use: differential-mutation
              base: current
              differences: [{ to: $leader, from: current }, { from: { use: archive, capacity: $archive * N } }]
              scale: { use: history-draw, of: $scales, pick: $pick, above: { use: critical-scale, rate: $crossover } }
            - { use: binomial-crossover, rate: $crossover }
    bounds: toward-parent
    accept: if-better
constraints: relaxed-equalities
