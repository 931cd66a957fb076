"""Every installed level and role, on many seeds: `python -m tests.sweep [--seeds N] [LEVEL...]`."""

import argparse
import sys
from collections import Counter
from pathlib import Path

if not __package__:
    sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from game.api import Exercise, write_transcript
from tests.support import every_key, faults, school


def failures(drawn: Exercise, keys: bool = True) -> list[str]:
    """How this draw falls short of: the model solution is perfect, and doing nothing or everything fails."""
    solved = drawn.grade(drawn.read(write_transcript(drawn.solve())))
    found = [f"solve: {fault}" for fault in faults(solved.verdict)]
    runs = {"doing nothing": [], **({"trying every key": every_key(drawn)} if keys else {})}
    return found + [f"{name} passes" for name, actions in runs.items() if drawn.grade(actions).verdict.passed]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("levels", nargs="*", metavar="LEVEL")
    parser.add_argument("--seeds", type=int, default=25)
    options = parser.parse_args()
    catalogue = school().catalogue
    levels, errors = ([catalogue.level(name) for name in options.levels], []) if options.levels else catalogue.levels()
    problems = [*errors, *school().problems]
    for problem in problems:
        print(f"FAILED {problem}")
    draws = failed = 0
    for level in levels:
        for role in level.roles:
            branches: Counter[str] = Counter()
            for seed in range(1, options.seeds + 1):
                found = failures(school().exercise(level, seed, role))
                branches[level.branch(seed) or "-"] += 1
                draws, failed = draws + 1, failed + bool(found)
                for failure in found:
                    print(f"FAILED {level.id} --role {role} --seed {seed}: {failure}")
            print(f"{level.id} {role}:", ", ".join(f"{name} {times}" for name, times in branches.items()), flush=True)
    print(f"{draws} draws, each solved, left alone and keyed at random: {failed} failed")
    return 1 if failed or problems or not draws else 0


if __name__ == "__main__":
    sys.exit(main())
