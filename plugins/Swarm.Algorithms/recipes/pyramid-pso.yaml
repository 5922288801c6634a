name: pyramid-pso
description: Particles in tiers by rank compete in pairs; losers learn from their winners, and winners from the tiers
  above.
source: Li, Shi, Deng, Hu, Appl. Soft Comput. 121, 2022
notes:
  - It follows the published code, in which a particle remembers its last improvement and not its best point, and
    unmoved particles are evaluated again.
  - Tiers keep their shares at other sizes. A tier of odd size has one contest of three, with two losers.
  - First velocities are within 5% of the range either way, which is the code's rule on a box centred on 0.
  - The SQPPSO-sono paper calls it PPSO. ρ is 0.02 at D = 30, 0.04 at D = 50, and otherwise 0.008.
parameters:
  size: 64
  tiers: [4, 8, 20, 32]
  rho: max(0.008, 0.02 - abs(D - 30), 0.04 - abs(D - 50))
shared:
  memory: last-improvement
  loser: { use: velocity, inertia-draw: per-coordinate, pulls: [{ toward: group-best }, { toward: $memory }] }
population: { size: $size }
start:
  - { use: draw-velocities, to: 0.05 }
steps:
  - use: vary
    label: contests
    with:
      - use: divide
        by: { use: by-rank, shares: $tiers }
        shared-state: true
        groups:
          - - use: divide
              by: { use: sub-swarms, size: 2, regroup-every: 1 }
              isolated: true
              each: [{ use: divide, by: { use: by-rank, sizes: [1] }, groups: [[], [$loser]] }]
        each:
          - use: divide
            by: { use: sub-swarms, size: 2, regroup-every: 1 }
            isolated: true
            shared-state: true
            each:
              - use: divide
                by: { use: by-rank, sizes: [1] }
                groups:
                  - - use: velocity
                      inertia-draw: per-coordinate
                      pulls:
                        - { toward: { use: higher-tier, by: { use: by-rank, shares: $tiers } } }
                        - { toward: $memory }
                        - toward: { use: higher-tier, by: { use: by-rank, shares: $tiers }, top: true }
                          weight: $rho
                  - [$loser]
