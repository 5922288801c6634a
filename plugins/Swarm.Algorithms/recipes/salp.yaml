name: salp
description: Salp swarm algorithm. The front half of a chain jumps around the best point, and each of the rest follows
  the one before it.
source: Mirjalili, Gandomi, Mirjalili, Saremi, Faris, Mirjalili, Adv. Eng. Softw., 2017
notes:
  - It follows a public copy of the author's MATLAB code, in which half the chain leads. The paper seems to have one
    leader.
  - A jump includes the lower bound, so results change when the box is moved.
parameters: { size: 30, leaders: 0.5 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: divide
        by: { use: by-index, first: $leaders, rounding: down }
        groups:
          - - { use: box-jump, base: global-best, scale: 2 * exp(-(4 * tau)^2), either-sign: true }
          - []
      - { use: follow-chain, leaders: $leaders }
