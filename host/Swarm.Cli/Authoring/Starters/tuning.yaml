# 'swarm describe de' shows the parameters of an algorithm. The path of a recipe works too.
algorithm: de
parameters:
  size: { min: 5, max: 200, integer: true, scale: log }
  scale: { min: 0.1, max: 1 }
  bounds: { values: [midpoint, reflect, redraw] }

problems:
  - { use: classic/rastrigin, dimension: 10, shift: true }
  - { use: classic/rosenbrock, dimension: 10, shift: true }

# The winner meets the default on these, which the race never sees.
test:
  - { use: classic/ackley, dimension: 10, shift: true }

budget: 1000*D # evaluations per run
runs: 1000 # of the whole tuning, without the test
seed: 1
