name: hclpso
description: Heterogeneous comprehensive learning, with explorers that learn only from one another and exploiters that
  also follow the global best.
source: Lynn, Suganthan, Swarm Evol. Comput. 24, 2015
notes:
  - It follows the authors' code, in which an exemplar is a copy and a move outside the box counts as a failure.
  - Such moves cost nothing, so the schedules run on 'elapsed', the share of the planned generations, and then keep
    their last values.
parameters:
  size: 40
  explorers: 0.375
  gap: 6
  limit: 0.2
  elapsed: min(1, t*N/budget)
shared:
  chance: { use: graded, from: 0, to: 0.25, curvature: 10 }
  inertia: 0.99 - 0.79*$elapsed
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    label: comprehensive learning
    with:
      - use: divide
        by: { use: by-index, first: $explorers }
        isolated: true
        groups:
          - - use: velocity
              inertia: $inertia
              pulls:
                - toward: { use: exemplar, chance: $chance, gap: $gap, frozen: true, count-skipped: true }
                  weight: 3 - 1.5*$elapsed
              limit: $limit
          - - use: velocity
              inertia: $inertia
              pulls:
                - toward:
                    use: exemplar
                    chance: $chance
                    gap: $gap
                    frozen: true
                    count-skipped: true
                    from-all: true
                  weight: 2.5 - 2*$elapsed
                - { toward: global-best, weight: 0.5 + 2*$elapsed }
              limit: $limit
    bounds: skip
