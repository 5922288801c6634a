name: rod
tables: { metals: metals.csv }
variables:
  - { name: metal, values: [steel, aluminium, brass] }
  - { name: diameter, values: [8, 10, 12, 16, 20], unit: mm }
expressions:
  area: pi * diameter^2 / 4
minimize: area * metals.density[metal] / 1000
constraints:
  - 20000 / area <= metals.strength[metal]
