name: dwarf-mongoose
description: Dwarf mongoose optimisation. Members try steps sized by their distance from a random other, and the first
  few restart after many failures.
source: Agushaka, Ezugwu, Abualigah, Comput. Methods Appl. Mech. Eng. 391, 2022
notes:
  - It follows public copies of the authors' MATLAB code. The size of 30 is our choice. The babysitters count toward it,
    but are not members.
  - The paper's move to a sleeping mound is left out, because the code never stores or evaluates it.
  - The code has no bound rule; this one clamps.
  - The weights of the first step favour bad members where the mean value is negative. Where it is 0, all members are
    alike.
parameters: { size: 30, babysitters: 3, peep: 2, limit: "max(1, 0.6 * $babysitters * D)" }
population: { size: "max(1, $size - $babysitters)" }
steps:
  - { use: steady-state, label: weighted tries, parents: boltzmann, with: [{ use: donor-step, scale: $peep / 2 }] }
  - { use: vary, label: tries in turn, with: [{ use: donor-step, scale: $peep / 2 }], accept: if-not-worse, batch: 1 }
  - use: split
    by: { use: by-index, sizes: [$babysitters] }
    groups:
      - - use: split
          by: { use: by-rejections, limit: $limit }
          groups: [[{ use: vary, with: [reinitialize] }], []]
      - []
