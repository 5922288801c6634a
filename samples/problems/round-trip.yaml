name: round-trip
tables: { towns: towns.csv }
constants:
  n: size(towns)
  distance: hypot(towns.x[i] - towns.x[j], towns.y[i] - towns.y[j]) for i in 1..n for j in 1..n
variables:
  - { name: stop, permutation: n }
minimize: sum(distance[stop[i], stop[i+1]] for i in 1..n-1) + distance[stop[n], stop[1]]
