name: cuckoo
description: Cuckoo search, which takes turns between Lévy flights and steps along the difference of two members.
source: Yang, Deb, Int. J. Math. Model. Numer. Optim. 1(4), 2010
notes:
  - It follows Yang's MATLAB code. The paper's text abandons the worst nests instead.
  - As in the code, discovery is the probability that a coordinate stays, and one draw scales all steps of a generation.
parameters: { size: 25, discovery: 0.25, scale: 0.01, index: 1.5 }
population: { size: $size }
steps:
  - use: vary
    label: flight
    with: [{ use: formula, x: x + $scale * levy * (x - g) * normal, where: { g: group-best }, index: $index }]
    accept: if-not-worse
  - use: vary
    label: discovery
    with:
      - use: formula
        x: if(uniform > $discovery, x + r * (a - b), x)
        where:
          a: { use: mate, by: { use: uniform, shuffled: true } }
          b: { use: mate, by: { use: uniform, shuffled: true } }
          r: { use: uniform, per: generation }
    accept: if-not-worse
