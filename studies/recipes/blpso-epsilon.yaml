name: blpso-epsilon
description: The rival blpso with the ε rule for constraints, which the HeDE-PSO paper gives to all.
extends: blpso
constraints: epsilon
