name: phasor-pso
description: A swarm without inertia or random factors, whose weights follow a phase angle that each particle turns.
source: Ghasemi, Akbari, Rahimnejad, Razavi, Ghavidel, Li, Soft Comput. 23(19), 2019
notes:
  - It follows the authors' code, where each particle's speed is limited by the angle of the one before it. The paper
    may have shared-limit false and turn 1; that is unverified.
  - The HeDE-PSO and PSO-ATPS papers call it PPSO. The PPSO of the SQPPSO-sono paper is pyramid-pso.
parameters: { size: 40, turn: 2, shared-limit: true }
population: { size: $size }
steps:
  - use: vary
    batch: 1
    with: [{ use: phasor-flight, turn: $turn, shared-limit: $shared-limit }]
