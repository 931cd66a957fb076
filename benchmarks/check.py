"""How long `vialibera check` takes: `python benchmarks/check.py`.

It measures the process's CPU time, so other work on the machine matters little. It exits with 1 if over a target.
"""

import os
import sys
import tempfile
import time
from pathlib import Path

from simulate import hardware

from game.school import School
from game.school.checking import NORMAL, QUICK, Depth, check_file

REFERENCE = "banalizzate/inversione-cdb-guasto"
TARGET = 5
"""Seconds for the reference: three branches, two roles, over an hour of traffic."""
QUICK_TARGET = 60
"""Seconds for the quick form of twenty average levels."""


def measure(school: School, path: Path, depth: Depth) -> tuple[float, int]:
    started = time.process_time()
    checked = check_file(school, path, depth)
    if checked.problems:
        sys.exit(f"{checked.problems[0]}\nThe check fails, so its time means nothing.")
    return time.process_time() - started, checked.runs.solved + checked.runs.spoiled


def main() -> int:
    full, quick = {}, {}
    with tempfile.TemporaryDirectory() as home:
        os.environ["VIALIBERA_HOME"] = home
        school = School()
        print(hardware())
        for level, path in school.catalogue.paths().items():
            full[level], runs = measure(school, path, NORMAL)
            quick[level], quick_runs = measure(school, path, QUICK)
            print(f"{level:40} {full[level]:5.1f} s {runs:4} runs    quick {quick[level]:5.1f} s {quick_runs:4} runs")
        school.close()
    figures = [
        (REFERENCE, full[REFERENCE], TARGET),
        ("quick, for twenty levels", 20 * sum(quick.values()) / len(quick), QUICK_TARGET),
    ]
    for name, seconds, target in figures:
        print(f"{name}: {seconds:.1f} s against {target} s: {'met' if seconds < target else 'MISSED'}")
    print(f"slowest: {max(full, key=full.__getitem__)}, {max(full.values()):.1f} s")
    return 0 if all(seconds < target for _, seconds, target in figures) else 1


if __name__ == "__main__":
    sys.exit(main())
