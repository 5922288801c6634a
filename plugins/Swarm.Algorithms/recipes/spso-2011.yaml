name: spso-2011
description: Standard PSO 2011, which samples in a ball between a member and its bests, and has random informants.
source: Clerc, Standard Particle Swarm Optimisation, HAL 00764996, 2012; Zambrano-Bigiarini, Clerc, Rojas, IEEE CEC 2013
notes:
  - The whole swarm moves before the bests are updated. In Clerc's code members move one by one, in random order.
  - The centre for a member that is its own best informant also serves any one coordinate in which the two bests agree.
  - The ball is round in the variables' own units, so their ranges should be alike.
parameters: { size: 40, inertia: 1 / (2 * ln(2)), pull: 0.5 + ln(2), informants: 3 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: formula
        x: x + $pull * if(l == p, (p - x)/2, (p + l - 2*x)/3)
        where: { p: personal-best, l: { use: informants-best, count: $informants } }
      - hypersphere
      - use: formula
        let:
          old: if(t == 1, lower + uniform * range - parent, v)  # At first it leads to a random point.
          step: $inertia * old + x - parent
        v: if(lower <= parent + step <= upper, step, -0.5 * step)
        x: parent + step
