variables: [{ name: x, min: -2, max: 2 }, { name: y, min: -2, max: 2 }]
minimize: (1 - x)^2 + 100*(y - x^2)^2
constraints: [x + y <= 1.5]
