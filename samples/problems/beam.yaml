name: beam
variables:
  - { name: width, min: 5, max: 50, unit: mm }
  - { name: height, min: 5, max: 100, unit: mm }
program:
  command: [python3, beam.py, input.dat]
  templates: { input.dat: beam.template }
  outputs:
    mass: { file: result.txt, after: "Mass =" }
    stress: { file: result.txt, after: "Stress =" }
minimize: mass
constraints:
  - stress <= 250
  - height <= 3 * width
