name: xpso
description: Particles follow their own best, a neighbour's and the global one, with weights learnt from the elite;
  distant ones remember the last two poorly.
source: Xia et al., Inf. Sci. 508, 2020
notes:
  - It follows an edited copy of the authors' code. The paper and its citation are unverified.
  - Two slips of that code are left out, namely a redraw that sets low coordinates to 0, and a wrong inertia in
    generations that renew the forgetting.
  - The mask applies to the neighbour's term throughout; the code has it on the global term until the first renewal.
  - Each trigger of a renewal keeps its own count, where the code clears them together. A tie does not replace a
    personal best.
  - Forgetting multiplies coordinates, so results change when a problem is shifted.
parameters:
  size: 100
  limit: 0.2
  weight: { use: elite-adapted, initial: 1.05, min: 0.5, max: 2.05, renew: { use: stagnation, generations: 5 } }
  renew:
    use: any-of
    conditions:
      - { use: every, generations: 10 }
      - { use: stagnation, generations: 5 }
      - { use: members-stalled, generations: 5 }
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    batch: 1
    with:
      - use: velocity
        inertia: { use: linear, from: 0.9, to: 0.4 }
        pulls:
          - { toward: personal-best, weight: $weight }
          - toward: { use: blurred, guide: { use: ring-best, self: false }, partly: true, renew: $renew }
            weight: $weight
          - { toward: { use: blurred, guide: global-best, renew: $renew }, weight: $weight }
        limit: $limit
    bounds: { use: either, first: redraw, second: { use: redraw-near, within: 0.1 } }
