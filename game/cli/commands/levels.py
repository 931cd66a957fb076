"""`vialibera levels`."""

from game.cli.opening import open_school
from game.cli.output import say, warn, write_json
from game.cli.parameters import AsJson


def levels(as_json: AsJson = False) -> None:
    found, errors = open_school().catalogue.levels()
    for error in errors:
        warn(error)
    if as_json:
        write_json(
            [
                {
                    "id": one.id,
                    "ruleset": one.ruleset,
                    "title": str(one.title),
                    "roles": one.roles,
                    "path": str(one.path),
                }
                for one in found
            ]
        )
        return
    width = max((len(level.id) for level in found), default=0)
    for level in found:
        say(f"{level.id:{width}}  {level.title} ({', '.join(level.roles)})")
