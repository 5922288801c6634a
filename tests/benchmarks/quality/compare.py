#!/usr/bin/env python3
"""Compares the errors of Swarm's de, pso and cma-es with pagmo's. docs/choosing.md has the method."""
import argparse
import csv
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

from scipy.stats import mannwhitneyu

# Unimodal, three multimodal, hybrid, composition.
FUNCTIONS = [1, 4, 9, 11, 17, 23]
# What differs from Swarm's defaults: the bound rules, which pagmo does not let one choose.
PARAMETERS = {"de": {"bounds": "redraw"}, "pso": {"bounds": "absorb"}, "cma-es": {}}
# The competition counts smaller errors as 0. Rounding to it also keeps the last bits of two codes from deciding a rank.
DIGITS = 8
LEVEL = 0.05


def run_swarm(options, folder):
    experiment = folder / "quality.json"
    experiment.write_text(json.dumps({
        "name": "quality",
        "algorithms": [{"use": name, "label": name, "parameters": PARAMETERS[name]} for name in options.algorithms],
        "problems": [{"use": f"cec2014/f{function}", "dimension": options.dimension} for function in FUNCTIONS],
        "runs": options.runs,
        "budget": 10000 * options.dimension,
        "seed": 1,
    }))
    command = [options.swarm, "run", experiment, "--out", folder / "results"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    with open(folder / "results" / "runs.csv", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def build_driver(folder):
    source, driver = Path(__file__).with_name("driver.cpp"), folder / "driver"
    libraries = ["-lpagmo", "-lboost_serialization", "-ltbb"]
    subprocess.run(["g++", "-std=c++17", "-O1", "-I/usr/include/eigen3", source, "-o", driver, *libraries], check=True)
    return driver


def run_pagmo(driver, name, function, options):
    numbers = [function, options.dimension, 10000 * options.dimension, options.runs]
    command = [driver, name, *map(str, numbers)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.split()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("swarm", help="the swarm command")
    parser.add_argument("--dimension", type=int, default=10)
    parser.add_argument("--runs", type=int, default=51)
    parser.add_argument("--algorithms", nargs="+", choices=PARAMETERS, default=list(PARAMETERS))
    options = parser.parse_args()

    verdicts = []
    with tempfile.TemporaryDirectory() as scratch:
        rows, driver = run_swarm(options, Path(scratch)), build_driver(Path(scratch))
        print("| algorithm | function | Swarm | pagmo | p | Swarm is |\n|---|---|---|---|---|---|")
        for name in options.algorithms:
            for function in FUNCTIONS:
                cell = (name, f"cec2014/f{function}")
                ours = [
                    round(float(row["error"]), DIGITS) for row in rows if (row["algorithm"], row["problem"]) == cell
                ]
                theirs = [round(float(error), DIGITS) for error in run_pagmo(driver, name, function, options)]
                u, p = mannwhitneyu(ours, theirs)
                verdicts.append("level" if not p < LEVEL else "better" if u < len(ours) * len(theirs) / 2 else "worse")
                medians = f"{statistics.median(ours):.4g} | {statistics.median(theirs):.4g}"
                print(f"| `{name}` | F{function} | {medians} | {p:.2g} | {verdicts[-1]} |", flush=True)
    return 1 if "worse" in verdicts else 0


if __name__ == "__main__":
    sys.exit(main())
