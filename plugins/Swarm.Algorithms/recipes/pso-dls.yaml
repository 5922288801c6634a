name: pso-dls
description: Small fixed sub-swarms whose particles follow their own leader or, by a chance that changes over the run,
  the mean of all leaders.
source: Ye, Feng, Fan, Appl. Soft Comput. 61, 2017
notes:
  - It follows a third party's variant without its additions, with the settings of the HTNPIO paper, so do not expect
    the published figures. As there, velocities are not limited and coordinates outside the box are redrawn.
  - The mean is followed with probability 1 − τ, as in that variant, which comes closer to the HTNPIO paper's figures.
    The original may have τ; that is unverified.
parameters: { size: 30, sub-swarm: 3, c: 1.49445, communication: 1 - tau }
population: { size: $size }
start:
  - { use: draw-velocities, to: 0.5 }
steps:
  - use: split
    by: { use: sub-swarms, size: $sub-swarm }
    shared-state: true
    each:
      - use: vary
        batch: 1
        with:
          - use: velocity
            inertia: { use: linear, from: 0.9, to: 0.4 }
            pulls:
              - { toward: personal-best, weight: $c }
              - weight: $c
                toward:
                  use: either
                  probability: $communication
                  first:
                    use: lagged
                    guide: { use: mean-of-leaders, of: personal-best, by: { use: sub-swarms, size: $sub-swarm } }
                  second: { use: group-best, of: personal-best }
        bounds: redraw
