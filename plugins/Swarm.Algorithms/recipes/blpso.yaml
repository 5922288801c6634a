name: blpso
description: Biogeography-based learning swarm, whose exemplars take coordinates that migrate from good personal bests
  to poor ones.
source: Chen et al., Soft Comput. 21, 2017
notes:
  - It follows two edited copies of the author's code. The paper, its citation and the size of 40 are unverified.
  - One copy renews an exemplar after six failures in a row, as here, and the other before every move (gap 0).
  - Members are ranked once per generation.
parameters: { size: 40, c: 1.49445, gap: 6, limit: 0.2 }
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    batch: 1
    with:
      - use: velocity
        inertia: 0.9 - 0.7 * min(1, t*N/budget)
        pulls: [{ toward: { use: migration-exemplar, gap: $gap }, weight: $c }]
        limit: $limit
    bounds: skip
