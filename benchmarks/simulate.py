"""How fast a scenario is simulated and graded: `python benchmarks/simulate.py [--profile]`.

It measures the process's CPU time, so other work on the machine matters little. It exits with 1 if over the target.
"""

import argparse
import cProfile
import os
import platform
import pstats
import statistics
import sys
import tempfile
import time
from pathlib import Path

from game import api

REFERENCE = "circolazione/itinerari"
TARGET = 0.090
"""Seconds for the reference, half an hour with three trains: 20,000 times real time."""
SEEDS = range(1, 6)
REPEATS = 5


def hardware() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    processor = next(names, platform.processor() or platform.machine())
    python = f"{platform.python_implementation()} {platform.python_version()}"
    return f"{processor}, {os.cpu_count()} cores, {platform.system()}, {python}"


def measure(level: str) -> float:
    """Print and return the median time to simulate and grade the model solution."""
    times = []
    for seed in SEEDS:
        exercise = api.load(level, seed)
        actions = exercise.solve()
        for _ in range(REPEATS):
            started = time.process_time()
            outcome = exercise.grade(actions)
            times.append(time.process_time() - started)
        if not outcome.verdict.passed:
            sys.exit(f"{level}, seed {seed}: the model solution fails, so its time means nothing")
    setting, median = exercise.setting, statistics.median(times)
    # The time before the trainee takes over is simulated too, but is not counted to the simulation's credit.
    length = outcome.trace.end - setting.start
    print(
        f"{level:40} {length // 60:3} min {len(setting.services):2} trains {median * 1000:7.1f} ms"
        f" {length / median:9,.0f} times real time"
    )
    return median


def profile() -> None:
    exercise = api.load(REFERENCE)
    actions = exercise.solve()
    with cProfile.Profile() as profiler:
        for _ in range(20):
            exercise.grade(actions)
    pstats.Stats(profiler).strip_dirs().sort_stats("cumulative").print_stats(40)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--profile", action="store_true", help="show where the reference scenario's time goes")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ["VIALIBERA_HOME"] = home
        if options.profile:
            profile()
            return 0
        print(hardware())
        print(f"Median CPU time of {len(SEEDS) * REPEATS} runs over {len(SEEDS)} seeds:")
        medians = {level: measure(level) for level in api.levels()}
    met = medians[REFERENCE] < TARGET
    print(
        f"{REFERENCE}: {medians[REFERENCE] * 1000:.1f} ms against {TARGET * 1000:.0f} ms: {'met' if met else 'MISSED'}"
    )
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
