name: sade
description: Differential evolution with four strategies, each used as often as it has lately succeeded and with a CR of
  its own.
source: Qin, Huang, Suganthan, IEEE Trans. Evol. Comput. 13(2), 2009
notes:
  - It follows the authors' code, except that each member draws its own donors and is never one of them. The code reads
    them from one permutation.
parameters: { size: 50, learning-period: 50, crossover: 0.5 }
shared:
  scale: { use: normal, mean: 0.5, deviation: 0.3 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: divide
        by: { use: by-success, count: 4, generations: $learning-period }
        groups:
          # rand/1/bin
          - - { use: differential-mutation, scale: $scale }
            - use: binomial-crossover
              rate: { use: success-median, initial: $crossover, generations: $learning-period }
          # rand-to-best/2/bin
          - - use: differential-mutation
              scale: $scale
              base: current
              differences: [{ to: group-best, from: current }, {}, {}]
            - use: binomial-crossover
              rate: { use: success-median, initial: $crossover, generations: $learning-period }
          # rand/2/bin
          - - { use: differential-mutation, scale: $scale, differences: [{}, {}] }
            - use: binomial-crossover
              rate: { use: success-median, initial: $crossover, generations: $learning-period }
          # current-to-rand/1
          - - use: differential-mutation
              scale: $scale
              base: current
              differences: [{ from: current, scale: { use: uniform, per: generation } }, {}]
    bounds: redraw
    accept: if-not-worse
