name: code
description: Composite differential evolution, in which the best of three trials, each by its own strategy, competes.
source: Wang, Cai, Zhang, IEEE Trans. Evol. Comput. 15(1), 2011
notes:
  - As in the authors' code, current-to-rand/1 draws its donors with replacement.
parameters:
  size: 30
  scale: { use: choice, of: [1, 1, 0.8], pick: $pair }
  crossover: { use: binomial-crossover, rate: { use: choice, of: [0.1, 0.9, 0.2], pick: $pair } }
shared: { pair: uniform }
population: { size: $size }
steps:  # The personal best holds the winner so far, so that all three trials see the same positions.
  - { use: vary, label: rand/1/bin, into: personal-best, bounds: reflect, accept: if-not-worse,
      with: [{ use: differential-mutation, scale: $scale }, $crossover] }
  - { use: vary, label: rand/2/bin, into: personal-best, bounds: reflect, accept: if-not-worse,
      with: [{ use: differential-mutation, differences: [{ scale: uniform }, {}], scale: $scale }, $crossover] }
  - use: vary
    label: current-to-rand/1
    with:
      - use: formula
        x: x + r * (a - x) + F * (b - c)
        where: { a: mate, b: mate, c: mate, r: uniform, F: $scale }
    into: personal-best
    bounds: reflect
    accept: if-not-worse
  - { use: copy, from: personal-best, into: position }
