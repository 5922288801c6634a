name: knapsack
description: Twenty items of random weight and worth. Dynamic programming gave the best value.
variables:
  - { name: x1, min: 0, max: 1, integer: true }
  - { name: x2, min: 0, max: 1, integer: true }
  - { name: x3, min: 0, max: 1, integer: true }
  - { name: x4, min: 0, max: 1, integer: true }
  - { name: x5, min: 0, max: 1, integer: true }
  - { name: x6, min: 0, max: 1, integer: true }
  - { name: x7, min: 0, max: 1, integer: true }
  - { name: x8, min: 0, max: 1, integer: true }
  - { name: x9, min: 0, max: 1, integer: true }
  - { name: x10, min: 0, max: 1, integer: true }
  - { name: x11, min: 0, max: 1, integer: true }
  - { name: x12, min: 0, max: 1, integer: true }
  - { name: x13, min: 0, max: 1, integer: true }
  - { name: x14, min: 0, max: 1, integer: true }
  - { name: x15, min: 0, max: 1, integer: true }
  - { name: x16, min: 0, max: 1, integer: true }
  - { name: x17, min: 0, max: 1, integer: true }
  - { name: x18, min: 0, max: 1, integer: true }
  - { name: x19, min: 0, max: 1, integer: true }
  - { name: x20, min: 0, max: 1, integer: true }
maximize: 10*x1 + 60*x2 + 64*x3 + 14*x4 + 41*x5 + 16*x6 + 51*x7 + 53*x8 + 40*x9 + 32*x10 + 43*x11 + 26*x12 + 72*x13 +
  32*x14 + 8*x15 + 45*x16 + 24*x17 + 32*x18 + 42*x19 + 63*x20
constraints:
  - 18*x1 + 46*x2 + 58*x3 + 14*x4 + 26*x5 + 17*x6 + 41*x7 + 58*x8 + 38*x9 + 40*x10 + 51*x11 + 34*x12 + 60*x13 + 23*x14 +
    16*x15 + 41*x16 + 11*x17 + 34*x18 + 37*x19 + 48*x20 <= 355
best-known: 452
