name: woa
description: Whale optimisation. Each member closes in on the best point or on random members, or spirals around the
  best point.
source: Mirjalili, Lewis, Adv. Eng. Softw. 95, 2016
notes:
  - It follows a third party's copy of the author's MATLAB code, which draws a random member for each coordinate and
    widens the spiral's range from [−1, 1] to [−2, 1].
  - Random members are read where they stood before the generation. The code reads those that have already moved at
    their new places.
  - Its steps shrink near the origin, so results change when a problem is shifted.
parameters: { size: 30, reach: 2, spiral: 1 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: divide
        by: { use: by-chance, probability: 0.5 }
        groups:
          - - use: encircle
              around: [global-best]
              far: random-coordinates
              reach: $reach * (1 - tau)
              draw: per-member
          - - { use: spiral, growth: $spiral, turns: { use: uniform, from: -1 - tau, to: 1 } }
