"""The simulator of beam.yaml: a steel cantilever with a load at its tip, in mm and N. It works through files."""
import sys

DENSITY = 7.85e-6  # kg per mm³

with open(sys.argv[1]) as deck:
    given = {name: float(value) for name, value in map(str.split, deck)}

mass = DENSITY * given["length"] * given["width"] * given["height"]
stress = 6 * given["load"] * given["length"] / (given["width"] * given["height"] ** 2)

with open("result.txt", "w") as result:
    result.write(f"Mass = {mass!r} kg\nStress = {stress!r} MPa\n")
