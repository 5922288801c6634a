name: cooling
variables:
  - { name: room, start: 20 }
  - { name: excess, start: 50 }
  - { name: k, min: 0, start: 0.1 }
fit:
  data: cooling.csv
  model: temperature = room + excess * exp(-k * time)
