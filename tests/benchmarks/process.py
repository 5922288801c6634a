"""Seconds from start to finish of a small solve, for Swarm's command and for Python with SciPy, in turns.

usage: process.py SWARM

Both minimise Rosenbrock's function of two variables in a box, with a global search at its defaults.
"""
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

PROBLEM = """
variables: [{ name: x, min: -5, max: 5 }, { name: y, min: -5, max: 5 }]
minimize: (1 - x)^2 + 100*(y - x^2)^2
"""
SCRIPT = """
from scipy.optimize import differential_evolution
print(differential_evolution(lambda p: (1 - p[0])**2 + 100*(p[1] - p[0]**2)**2, [(-5, 5)] * 2, seed=1).fun)
"""


def seconds(command):
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def main(swarm):
    with tempfile.TemporaryDirectory() as folder:
        problem = Path(folder, "valley.yaml")
        problem.write_text(PROBLEM)
        commands = {"swarm solve": [swarm, "solve", problem], "SciPy": [sys.executable, "-c", SCRIPT]}
        rounds = [[seconds(command) for command in commands.values()] for _ in range(11)]
    for name, times in zip(commands, zip(*rounds)):
        print(f"{name}: {median(times):.2f} s")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) == 2 else sys.exit(__doc__)
