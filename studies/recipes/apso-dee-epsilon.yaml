name: apso-dee-epsilon
description: The rival apso-dee with the ε rule for constraints, which the HeDE-PSO paper gives to all.
extends: apso-dee
constraints: epsilon
