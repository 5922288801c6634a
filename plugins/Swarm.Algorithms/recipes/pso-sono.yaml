name: pso-sono
description: A swarm split by recent success into inertia-weight and social learners, with one informed probe per
  generation.
source: Meng, Zhong, Mao, Liang, Inf. Sci., 2022
notes:
  - It follows the authors' MATLAB code. A probe that beats the global best replaces its owner's personal best too.
parameters: { size: 100, split: success-ratio }
population: { size: $size }
start:
  - { use: draw-velocities, to: 0.15 }
steps:
  - use: vary
    label: swarm
    with:
      - use: divide
        by: $split
        groups:
          - - use: velocity
              inertia: { use: linear, from: 0.9, to: 0.4 }
              pulls:
                - { toward: personal-best, weight: { use: linear, from: 2.5, to: 0.5 }, draw: per-member }
                - { toward: global-best, weight: { use: linear, from: 0.5, to: 2.5 }, draw: per-member }
          - - use: velocity
              inertia-draw: per-coordinate
              pulls:
                - { toward: better-member, draw: per-member }
                - { toward: group-mean, weight: 0.01 * D / N, draw: per-member }
    bounds: redraw-near
  - use: split
    by: { use: by-rank, of: personal-best, sizes: [1] }
    groups:
      - - { use: vary, from: personal-best, with: [informed-probe], bounds: redraw-near, accept: if-better }
      - []
