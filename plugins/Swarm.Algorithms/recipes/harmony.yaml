name: harmony
description: Harmony search, which builds one point at a time from its members' coordinates, to replace the worst.
source: Geem, Kim, Loganathan, Simulation 76(2), 2001; Lee, Geem, Comput. Methods Appl. Mech. Eng. 194, 2005
notes:
  - The bandwidth is a share of the range, and a coordinate is mirrored at a bound; both as in pagmo.
  - With formulas of tau for adjust and bandwidth it is the improved harmony search of Mahdavi et al., 2007.
parameters: { size: 20, recall: 0.9, adjust: 0.35, bandwidth: 0.01 }
population: { size: $size }
steps:
  - use: breed
    offspring: 1
    with:
      - use: formula
        x: if(uniform < $recall, m + pitch, lower + uniform * range)
        let: { pitch: (uniform < $adjust) * $bandwidth * range * (2 * uniform - 1) }
        where: { m: random-coordinates }
    bounds: reflect
    survive: plus
