name: noisy-cma-es
description: For noisy values. Active CMA-ES with restarts, whose steps stay wide enough to see through the noise.
source: Hansen, Niederberger, Guzzella, Koumoutsakos, IEEE Trans. Evol. Comput. 13(1), 2009
notes:
  - Samples are ranked by their first values, as in pycma, and not by the mean of both ranks.
  - The answer is an average of the distribution's means. That of a restart must beat it in fresh evaluations.
  - A larger population does more against noise than repeated evaluations do, so 'repeats' is 1.
parameters:
  size: clamp(sqrt(budget)/3, 4 + 3*ln(D), 16 + 12*ln(D))
  repeats: 1
  diagonal: false
population: { size: 1, initializer: central }
start: [{ use: when, if: noisy, steps: [] }]
steps:
  - use: cma-descent
    size: $size
    step: 0.2
    repeats: $repeats
    diagonal: $diagonal
    active: true
    margin: true
    fold: false
  - { use: vary, label: restart, with: [{ use: reinitialize, initializer: { use: central, share: 0.8 } }] }
