name: epso
description: A small comprehensive-learning group beside a larger one that picks among five particle moves by their
  recent success.
source: Lynn, Suganthan, Appl. Soft Comput. 55, 2017
notes:
  - It follows the authors' code. The first group's weight stays at 3, where the paper has it fall to 1.5, and the
    fitness-distance ratio looks only at as many of the swarm's first particles as the second group has.
  - The moves' chances are renewed once per 50 evaluations. The code does so only if the count is a multiple of 50 at
    the moment of a pick.
  - Restarted velocities scale with half the range, which is the code's upper bound on a box centred on 0.
  - When the first group joins the second, for the last tenth of the budget, its exemplars are drawn anew.
parameters:
  size: min(40, max(20, D + 10))
  explorers: 0.375
  limit: 0.5
  elapsed: min(1, t*N/budget)
shared:
  chance: { use: graded, from: 0, to: 0.5, curvature: 10 }
  w: 0.9 - 0.7*$elapsed
  c1: 2.5 - 2*$elapsed
  c2: 0.5 + 2*$elapsed
  g: { use: lagged, guide: global-best }
  e: { use: exemplar, chance: $chance, gap: 6, ages-by: moves, frozen: true, last-use: true, from-all: true }
  ensemble:
    use: vary
    label: ensemble
    batch: 1
    look: population
    with:
      - use: divide
        by: { use: by-success, count: 5, evaluations: 50, success: personal-best }
        groups:
          - - use: velocity
              inertia: $w
              pulls: [{ toward: personal-best, weight: $c1 }, { toward: $g, weight: $c2 }]
              limit: $limit
          - - use: velocity
              inertia: $w
              pulls:
                - { toward: personal-best }
                - { toward: $g }
                - toward: { use: fitness-distance-ratio, among: "max(1, $size - round($explorers * $size))" }
                  weight: 2
              limit: $limit
          - - use: velocity
              inertia: 0
              pulls: [{ toward: personal-best, weight: $c1 }, { toward: $g, weight: $c2 }]
              limit: $limit
            - { use: restart-velocity, speed: $limit * (1 - 0.9*$elapsed) }
          - - use: velocity
              inertia: 0.7298
              pulls: [{ toward: nearest-bests, weight: 0.7298 * 4.1, draw: none }]
              limit: $limit
          - - use: velocity
              inertia: $w
              pulls: [{ toward: $e, weight: $c1 }, { toward: $g, weight: $c2 }]
              limit: $limit
    bounds: skip
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: when
    if: { use: budget-left, at-most: 0.1*budget }
    steps: [$ensemble]
    else:
      - use: split
        by: { use: by-index, first: $explorers }
        groups:
          - - use: vary
              label: comprehensive learning
              batch: 1
              with:
                - use: velocity
                  inertia: 0.9 - 0.5*$elapsed
                  pulls: [{ toward: { use: exemplar, chance: $chance, gap: 6, frozen: true }, weight: 3 }]
                  limit: $limit
              bounds: skip
          - [$ensemble]
