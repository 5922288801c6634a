name: jade
description: Differential evolution toward the best few members, with an archive of replaced parents and adaptive F and
  CR.
source: Zhang, Sanderson, IEEE Trans. Evol. Comput. 13(5), 2009
notes:
  - It follows a third party's copy of the authors' MATLAB code. Set archive to 0 for the variant without one.
  - A parent that enters a full archive replaces a random entry. The code adds all, removes duplicates, and then trims
    at random.
parameters: { size: 100, p: 0.05, c: 0.1, archive: 1 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: differential-mutation
        base: current
        differences:
          - { to: { use: p-best, share: $p }, from: current }
          - { from: { use: archive, capacity: $archive * N } }
        scale: { use: success-history, distribution: cauchy, rate: $c }
      - { use: binomial-crossover, rate: { use: success-history, distribution: normal, mean: arithmetic, rate: $c } }
    bounds: midpoint
    accept: if-better
