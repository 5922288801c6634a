name: production
constants:
  demand: [20, 30, 70, 40, 30, 10]
  months: size(demand)
variables:
  - { name: make, size: months, min: 0, max: 80 }
expressions:
  stock: sum(make[s] - demand[s] for s in 1..t) for t in 1..months
minimize: sum(make^2)
constraints:
  - stock[t] >= 0 for t in 1..months
