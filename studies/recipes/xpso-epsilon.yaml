name: xpso-epsilon
description: The rival xpso with the ε rule for constraints, which the HeDE-PSO paper gives to all.
extends: xpso
constraints: epsilon
