name: pso-atps
description: A growing elite flies with chaotic inertia, the rest pursue the best point by Lévy steps, and members at
  their best oscillate.
source: Zhao, Zhao, Zhao, IEEE Access, 2023
notes:
  - Each random number of the pursuit and the oscillation is one for the whole vector. Only that reading gives the
    published figures.
  - Any member at its personal best oscillates, as the text says; Table 3 has only the elite do so.
  - The best members come first, as the text says. Table 3 sorts from the largest value.
  - The random number of eq. 2 is uniform. The paper calls it Gaussian within [0, 1].
  - In eq. 3 the range [−1, 1] goes to r₃. The text gives it to r₁, and none to r₃.
  - In eqs. 2, 5 and 15, t/iter_max is the share of evaluations used, the oscillation's included.
  - Eq. 10 has the power 1/β, which is lost in print.
  - In eq. 11 ordinary members use the new v. The old one is printed.
  - The velocity limit of half the range in eq. 12 is ours. Eq. 13 uses the range for v_max − v_min, which is the same
    only at that limit.
  - A trial of eq. 14 outside the box is redrawn as in eq. 12, for ordinary members too.
  - Its published results rest on optima at the origin or on the diagonal of the box. See 'swarm audit pso-atps'.
parameters: { size: 100, c: 1.49618, w-min: 0.6, phi: 25, limit: 0.5, draw: per-member }
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    label: two populations
    with:
      - use: divide
        by: { use: by-rank, first: { use: uniform, to: tau }, rounding: up }  # eq. 2
        groups:
          - - use: velocity  # eqs. 3 and 11, for i ≤ ϕ
              inertia: { use: chaotic, base: (0.9 - $w-min) * (1 - tau), amplitude: $w-min }  # eqs. 4 and 5
              pulls: [{ toward: global-best, weight: $c }, { toward: personal-best, weight: $c }]
            - { use: redraw-velocity, limit: $limit }  # eq. 12
            - { use: repair, bounds: redraw }  # eq. 12
          - - { use: levy-pursuit, draw: $draw }  # eqs. 3 and 11, for i > ϕ, with the steps of eqs. 8 to 10
    bounds: redraw-skewed  # eq. 13
  - use: split
    label: oscillation
    by: at-personal-best  # the condition on eq. 14
    groups:
      - - use: vary
          with: [{ use: oscillation, amplitude: (1 - tau)^(2*tau) / $phi, draw: $draw }]  # eqs. 14 and 15
          bounds: redraw
          accept: if-better
      - []
