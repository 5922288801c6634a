name: htnpio
description: Pigeons that home in on targets, which differential mutations of the personal bests keep improving.
source: Wang, Zhao, Applied Intelligence, 2022
notes:
  - The paper as printed does not converge. Here the Lévy index is 1.5, eq. 24 has t in its exponent, and CR in eq. 20
    keeps the mutant's coordinate.
  - The factor levy-scale on the Lévy step of eq. 24 is ours, and is fitted to the paper's Table 3. The paper has none.
    Swarm 0.1.0 had 0.01.
  - χ in eq. 24 is drawn for each coordinate. It has no index there, and line 17 of Algorithm 1 draws it once per
    pigeon.
  - CR in eq. 21 is drawn once per generation, as in Algorithm 1. The equation does not say.
  - The paper gives no number of groups; five is our choice.
  - Targets and pigeons move in two batches, not pigeon by pigeon.
parameters: { size: 30, psi: 0.55, groups: 5, levy-scale: 1e-4 }
shared:
  landmark: { use: mean-of-leaders, of: target, by: { use: by-index, count: $groups } }  # C in eq. 25 (section 3.4)
population: { size: $size, memories: [target] }  # eqs. 1 and 16
start:
  - { use: draw-velocities, from: 0, to: 1, absolute: true }  # eq. 2
steps:
  - use: vary
    label: target mutation
    from: personal-best
    into: target
    with:
      - use: divide
        by: { use: by-chance, probability: $psi }  # c < ψ in eqs. 17 and 18
        groups:
          - - use: differential-mutation  # eq. 18
              base: current
              differences: [{ from: current, scale: uniform }, { scale: 1 }]
            - { use: binomial-crossover, rate: 0.9 }  # eqs. 20 and 21
          - - use: differential-mutation  # eq. 17
              differences: [{ scale: uniform }, { scale: uniform }]
            - { use: binomial-crossover, rate: { use: uniform, from: 0.5, per: generation } }  # eqs. 20 and 21
    bounds: redraw  # eq. 19
    accept: if-not-worse  # eq. 22
  - use: vary  # clamped, by eq. 27
    label: pigeon flight
    with:
      - use: divide
        by: { use: by-chance, probability: tau }  # eqs. 28 and 29
        groups:
          - - use: velocity  # eqs. 25 and 26
              pulls: [{ toward: { use: current, of: target } }, { toward: $landmark }]
              origin: $landmark
          # eqs. 23 and 24, with the steps of eqs. 13 and 14
          - - { use: levy-compass, toward: { use: current, of: target }, scale: $levy-scale }
