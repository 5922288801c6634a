name: phasor-pso-epsilon
description: The rival phasor-pso with the ε rule for constraints, which the HeDE-PSO paper gives to all.
extends: phasor-pso
constraints: epsilon
