name: mpso
description: A swarm with chaotic inertia that follows a random good personal best and the mean of all, and replaces its
  worst particle.
source: Liu, Zhang, Tu, Expert Syst. Appl. 152, 2020
notes:
  - It follows copies of the authors' code, whose inertia rises on average. The SQPPSO-sono paper lists it as falling
    from 0.9 to 0.4.
  - The winner of the pair lends its personal best. By a slip, the code always borrows that of particle 1 or 2.
  - "As in the code, exp(f) overflows, so the second kind of move never happens while the mean value is above 709.78.
    Results therefore change when a constant is added to the objective, unless overflow: false, and always when the
    problem is shifted."
  - Personal bests are updated before the worst particle is replaced as well as after; the code does so only after.
parameters: { size: 50, c: 2, limit: 0.5, overflow: true, base-inertia: 0.5*tau }
shared:
  inertia: { use: chaotic, base: $base-inertia, amplitude: 0.4 }
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    label: swarm
    with:
      - use: velocity
        inertia: $inertia
        pulls: [{ toward: pair-winner, weight: $c }, { toward: { use: group-mean, of: personal-best }, weight: $c }]
        limit: $limit
      - use: divide
        by: { use: by-excess, overflow: $overflow }
        groups: [[{ use: anchored-blend, weight: $inertia }], []]
  - use: split
    label: replacement of the worst
    by: { use: by-rank, order: worst-first, sizes: [1] }
    groups:
      - - use: vary
          look: population
          with:
            - use: differential-mutation
              base: global-best
              differences:
                - { to: { use: random-member, of: personal-best }, from: { use: random-member, of: personal-best } }
              scale: uniform
          accept: if-better
      - []
