"""`vialibera check`."""

from typing import TYPE_CHECKING, Annotated, Any

from game.base.text import msg
from game.cli.opening import open_school
from game.cli.output import say, warn, write_json
from game.cli.parameters import AsJson, argument

if TYPE_CHECKING:
    from game.school.checking import Checked

_PATHS = msg("Files, folders or level ids. The default is every installed level.")


def check(paths: Annotated[list[str] | None, argument("PATH...", _PATHS)] = None, as_json: AsJson = False) -> int:
    from game.school.checking import check_file, files_to_check

    school, results = open_school(), []
    for path in files_to_check(school, paths or []):
        results.append(result := check_file(school, path))
        for problem in result.problems:
            warn(problem)
        if not as_json and not result.problems:
            say(msg("{path}: in order", path=path))
    failed = sum(bool(result.problems) for result in results)
    # The levels of a skipped plugin are installed, and have not been checked.
    passed = not failed and (bool(paths) or not school.problems)
    if as_json:
        write_json({"passed": passed, "files": list(map(_plain, results)), "plugins": list(map(str, school.problems))})
    else:
        say(msg("Files checked: {count}. With problems: {failed}.", count=len(results), failed=failed))
    return 0 if passed else 1


def _plain(result: "Checked") -> dict[str, Any]:
    problems = [{"file": error.file, "line": error.line, "message": str(error.cause)} for error in result.problems]
    return {"path": str(result.path), "kind": result.kind, "passed": not problems, "problems": problems}
