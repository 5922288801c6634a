name: welded-beam
description: The cheapest welded cantilever, in the version of Coello (Computers in Industry 41, 2000), after Ragsdell
  and Phillips.
variables:
  - { name: h, min: 0.1, max: 2, unit: in }     # weld thickness
  - { name: l, min: 0.1, max: 10, unit: in }    # weld length
  - { name: t, min: 0.1, max: 10, unit: in }    # bar height
  - { name: b, min: 0.1, max: 2, unit: in }     # bar thickness
constants: { P: 6000, L: 14, E: 30e6, G: 12e6 }
expressions:
  R: sqrt(l^2 + (h + t)^2)/2
  J: 2*sqrt(2)*h*l*(l^2/12 + (h + t)^2/4)
  direct: P/(sqrt(2)*h*l)
  torsion: P*(L + l/2)*R/J
minimize: 1.10471*h^2*l + 0.04811*t*b*(L + l)
constraints:
  - shear stress: sqrt(direct^2 + direct*torsion*l/R + torsion^2) <= 13600
  - bending stress: 6*P*L/(t^2*b) <= 30000
  - h <= b
  - material: 0.10471*h^2 + 0.04811*t*b*(L + l) <= 5
  - h >= 0.125
  - deflection: 4*P*L^3/(E*t^3*b) <= 0.25
  - buckling: 4.013*E*t*b^3/(6*L^2)*(1 - t/(2*L)*sqrt(E/(4*G))) >= P
best-known: 1.7248523086
