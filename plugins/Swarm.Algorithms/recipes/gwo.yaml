name: gwo
description: Grey wolf optimiser. Each member moves to the mean of three random points around three leaders.
source: Mirjalili, Mirjalili, Lewis, Adv. Eng. Softw. 69, 2014
notes:
  - It follows public copies of the author's MATLAB code, in which a displaced leader is forgotten, so the leaders are
    not the three best points seen.
  - A leader that has not been found yet is the one before it, not the origin.
  - Its steps shrink near the origin, so results change when a problem is shifted.
parameters: { size: 30, reach: 2 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: encircle
        around: [{ use: record-holder, place: 1 }, { use: record-holder, place: 2 }, { use: record-holder, place: 3 }]
        reach: $reach * (1 - tau)
