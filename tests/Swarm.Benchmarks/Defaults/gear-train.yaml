name: gear-train
description: Four numbers of teeth for a ratio of 1/6.931 (Sandgren, J. Mech. Design 112, 1990), by the logarithm of the
  error.
variables:
  - { name: a, min: 12, max: 60, integer: true }
  - { name: b, min: 12, max: 60, integer: true }
  - { name: c, min: 12, max: 60, integer: true }
  - { name: d, min: 12, max: 60, integer: true }
minimize: log10(abs(1/6.931 - a*b/(c*d)))
best-known: log10(abs(1/6.931 - 16*19/(43*49)))
