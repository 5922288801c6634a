name: mpede
description: Differential evolution in three random groups with a strategy each. The strategy that gains most gets the
  largest group.
source: Wu, Mallipeddi, Suganthan, Wang, Chen, Inf. Sci. 329, 2016
notes:
  - It follows the authors' code, which lends each group the best member; the paper seems not to.
  - Each member draws its own donors and is never one of them, and the archive is kept as in jade. The first tallies of
    gain start at 0.1, like the later ones, not at 1.
parameters: { size: 250, share: 0.2, period: 20, p: 0.04, c: 0.1 }
population: { size: $size }
steps:
  - use: split
    by: { use: by-gain, count: 3, share: $share, generations: $period, head-start: 0.1 }
    groups:
      - - use: with-best
          label: current-to-pbest
          steps:
            - use: vary
              with:
                - use: differential-mutation
                  base: current
                  differences: [{ to: { use: p-best, share: $p }, from: current }, { from: archive }]
                  scale: { use: success-history, distribution: cauchy, rate: $c }
                - use: binomial-crossover
                  rate: { use: success-history, distribution: normal, mean: arithmetic, rate: $c }
              bounds: midpoint
              accept: if-better
      - - use: with-best
          label: current-to-rand
          steps:
            - use: vary
              with:
                - use: differential-mutation
                  base: current
                  differences: [{ from: current, scale: uniform }, {}]
                  scale: { use: success-history, distribution: cauchy, rate: $c }
              bounds: midpoint
              accept: if-better
      - - use: with-best
          label: rand
          steps:
            - use: vary
              with:
                - { use: differential-mutation, scale: { use: success-history, distribution: cauchy, rate: $c } }
                - use: binomial-crossover
                  rate: { use: success-history, distribution: normal, mean: arithmetic, rate: $c }
              bounds: midpoint
              accept: if-better
