name: rounded-output
description: A bent valley whose value is printed with four decimals, as a simulation's often is, so finite differences
  see nothing.
variables:
  - { name: a, min: -5, max: 5 }
  - { name: b, min: -5, max: 5 }
  - { name: c, min: -5, max: 5 }
  - { name: d, min: -5, max: 5 }
minimize: round(1e4*(1 + (a - 1)^2 + 10*(b - a^2)^2 + 5*(c + a - d)^2 + (d - 2)^2))/1e4
best-known: 1
