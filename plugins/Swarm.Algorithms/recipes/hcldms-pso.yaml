name: hcldms-pso
description: Comprehensive learners beside small, often regrouped sub-swarms that mutate, and keep more inertia when
  they lag.
source: Wang, Liu, Gao et al., Inf. Sci. 540, 2020
notes:
  - "It follows the authors' code, which never reaches the paper's Gaussian mutation of the global best; best-mutations:
    1 turns that on. It redraws within half the range of a bound, which is their rule on a box centred on 0."
  - Non-uniform mutation moves toward either bound, as in the code; eq. 11 moves away from the lower one.
  - The first exemplars come from the learners, like all later ones; the code draws them from the whole swarm.
  - The authors provide for 8 learners at D = 10 and 16 of 40 at D = 30. Other sizes keep that share.
parameters:
  size: min(40, max(20, D + 10))
  learners: 0.4
  best-mutations: 0
  limit: 0.5
  elapsed: min(1, t*N/budget)
  omega: 0.99 - 0.79 / (1 + exp(5 - 10*$elapsed))
shared: { c1: 2.5 - 2*$elapsed, c2: 0.5 + 2*$elapsed }
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    label: swarms
    with:
      - use: divide
        by: { use: by-index, first: $learners }
        isolated: true
        groups:
          - - use: velocity
              inertia: 0.99 - 0.79*$elapsed
              pulls:
                - { toward: { use: exemplar, gap: 6, frozen: true }, weight: $c1 }
                - { toward: global-best, weight: $c2 }
              limit: $limit
          - - use: divide
              by: { use: sub-swarms, size: 3, regroup-every: 5, regroup-within: 1e-3 }
              isolated: true
              each:
                - use: velocity
                  inertia: { use: group-standing, ahead: "max(0.2, $omega - 0.15)", behind: "min(0.99, $omega + 0.15)" }
                  pulls:
                    - { toward: personal-best, weight: $c1 }
                    - { toward: { use: group-best, of: personal-best }, weight: $c2 }
                  limit: $limit
            - { use: non-uniform-mutation, rate: 0.1, reach: (1 - $elapsed)^2 }
    bounds: skip
  - use: repeat
    label: mutation of the best
    times: $best-mutations
    steps:
      - use: when
        if: { use: stagnation, generations: 5 }
        steps:
          - use: split
            by: { use: by-rank, of: personal-best, sizes: [1] }
            groups:
              - - use: vary
                  from: personal-best
                  with: [{ use: coordinate-jump, deviation: (1 - 0.9*tau)^2 }]
                  bounds: { use: redraw-near, within: 0.5 }
                  accept: if-better
              - []
