"""`vialibera check`."""

from dataclasses import asdict, replace
from typing import TYPE_CHECKING, Annotated, Any

from game.base.errors import InputError
from game.base.text import msg
from game.cli.opening import open_school
from game.cli.output import say, warn, write_json
from game.cli.parameters import AsJson, argument, bad_value, option
from game.cli.progress import ProgressBar

if TYPE_CHECKING:
    from game.school.checking import Checked, Depth

MOST_SEEDS = 1000
_PATHS = msg("Files, folders or level ids. The default is every installed level.")
_QUICK = msg("Solve one seed of each branch, and try each slip on one branch only.")
_THOROUGH = msg("Try each slip wherever it can happen, and look for dangers that no step forbids. It is slow.")
_SEEDS = msg("How many seeds to solve for each branch and role.")


def check(
    paths: Annotated[list[str] | None, argument("PATH...", _PATHS)] = None,
    quick: Annotated[bool, option("--quick", _QUICK)] = False,
    thorough: Annotated[bool, option("--thorough", _THOROUGH)] = False,
    seeds: Annotated[str | None, option("--seeds", _SEEDS, "N")] = None,
    as_json: AsJson = False,
) -> int:
    from game.school.checking import Check, files_to_check

    depth, school, bar, results = _depth(quick, thorough, seeds), open_school(), ProgressBar(), []
    files = files_to_check(school, paths or [])
    for index, path in enumerate(files):
        try:
            for share in (one := Check(school, path, depth)):
                bar.show((index + share) / len(files), path.name)
        finally:
            bar.clear()
        result = one.result
        assert result is not None
        results.append(result)
        for problem in result.problems:
            warn(problem)
        if not as_json and not result.problems:
            runs = [f"({result.runs.text})"] if result.runs.solved else []
            say(" ".join([str(msg("{path}: in order", path=path)), *runs]))
    failed = sum(bool(result.problems) for result in results)
    # The levels of a skipped plugin are installed, and have not been checked.
    passed = not failed and (bool(paths) or not school.problems)
    if as_json:
        write_json({"passed": passed, "files": list(map(_plain, results)), "plugins": list(map(str, school.problems))})
    else:
        say(msg("Files checked: {count}. With problems: {failed}.", count=len(results), failed=failed))
    return 0 if passed else 1


def _depth(quick: bool, thorough: bool, seeds: str | None) -> "Depth":
    from game.school.checking import NORMAL, QUICK, THOROUGH

    if quick and thorough:
        raise InputError(msg("give “{one}” or “{other}”, not both", one="--quick", other="--thorough"))
    depth = QUICK if quick else THOROUGH if thorough else NORMAL
    if seeds is None:
        return depth
    if not (seeds.isdecimal() and len(seeds) < 10 and 1 <= int(seeds) <= MOST_SEEDS):
        raise bad_value("--seeds", msg("give a whole number from 1 to {limit}", limit=MOST_SEEDS))
    return replace(depth, seeds=int(seeds))


def _plain(result: "Checked") -> dict[str, Any]:
    problems = list(map(_plain_problem, result.problems))
    plain = {"path": str(result.path), "kind": result.kind, "passed": not problems}
    return {**plain, "runs": asdict(result.runs), "problems": problems}


def _plain_problem(error: InputError) -> dict[str, Any]:
    from game.school.checking import Unfair

    plain = {"file": error.file, "line": error.line, "message": str(error.cause)}
    if not isinstance(error, Unfair):
        return {**plain, "kind": "invalid", "run": None}
    run = {"seed": error.seed, "role": error.role, "branch": error.branch or None}
    slip = {"slip": error.slip and error.slip.kind, "rule": error.slip and error.slip.rule}
    return {**plain, "kind": error.flaw, "run": {**run, **slip, "transcript": error.transcript}}
