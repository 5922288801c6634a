name: apso-dee
description: A large swarm in which crowded losers of random contests learn from the winner and from a sparser member.
source: Li, Guo, Lerch et al., Swarm Evol. Comput. 60, 2021
notes:
  - It follows a third party's edited copy of MATLAB code, and is not checked against the paper.
  - The contests grow over eight stages. The code gives each 375000 evaluations, an eighth of its own budget; here each
    has an eighth of any budget. Set stage to 375000 for the code's rule.
  - Velocities are limited to half the range. The code cuts them to the bounds, which is the same in a box around 0.
parameters: { size: 1000, phi: 0.3, stage: budget / 8 }
population: { size: $size }
steps:
  - use: split
    by:
      use: contests
      size:
        use: stages
        values: [2, 4, 8, 10, 20, 25, 40, 50]
        until:
          - min(1, 1 * $stage / budget)
          - min(1, 2 * $stage / budget)
          - min(1, 3 * $stage / budget)
          - min(1, 4 * $stage / budget)
          - min(1, 5 * $stage / budget)
          - min(1, 6 * $stage / budget)
          - min(1, 7 * $stage / budget)
    groups:
      - []
      - - use: split
          by: by-crowding
          groups:
            - - use: vary
                label: learning
                look: population
                with:
                  - use: velocity
                    inertia-draw: per-coordinate
                    pulls: [{ toward: opponent }, { toward: sparser-member, weight: $phi }]
                    limit: 0.5
            - []
