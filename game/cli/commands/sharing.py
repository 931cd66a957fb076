"""`vialibera pack`, `unpack`, `schema` and `new`."""

import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import Annotated

from game.base.errors import InputError, unknown
from game.base.text import msg
from game.cli.opening import open_school
from game.cli.output import say, say_all, warn, write_json
from game.cli.parameters import AsJson, argument, option

_NAMES = msg("Files, folders, or ids of scenarios, layouts and exams. The default is all your own.")
_NEW_NAME = msg("A name in the data folder, or the path of a YAML file. For a plugin, a new folder.")


def pack(
    out: Annotated[str, argument("OUT.vlpack", msg("The pack to write."))],
    names: Annotated[list[str] | None, argument("PATH...", _NAMES)] = None,
    replace: Annotated[bool, option("--replace", msg("Write over a pack of that name."))] = False,
    as_json: AsJson = False,
) -> None:
    from game.school.sharing.exporting import export_pack, files_named
    from game.school.sharing.pack import SUFFIX

    # With the pack's name left out, the first level would be taken for it.
    if not out.lower().endswith(SUFFIX):
        raise InputError(msg("a pack’s name ends in {suffix}", suffix=SUFFIX), out)
    school = open_school()
    held = export_pack(school, files_named(school, names or []), Path(out), replace)
    if as_json:
        write_json({"path": out, "files": held})
    else:
        say(*held, msg("Files in {path}: {count}.", path=out, count=len(held)))


def unpack(
    file: Annotated[str, argument("PACK", msg("The pack to import."))],
    replace: Annotated[bool, option("--replace", msg("Replace your files of the same name. They are kept."))] = False,
    dry_run: Annotated[bool, option("--dry-run", msg("Check it and list its files, but write nothing."))] = False,
    as_json: AsJson = False,
) -> None:
    from game.school.sharing.importing import CHANGES, examine_pack, import_pack, notes_on

    arrivals = examine_pack(open_school(), Path(file))
    if not dry_run:
        import_pack(arrivals, replace)
    if as_json:
        files = [{"path": one.name, "kind": one.kind, "change": one.change} for one in arrivals]
        write_json({"imported": not dry_run, "files": files})
        return
    say_all(f"{one.name}: {CHANGES[one.change]}" for one in arrivals)
    say(*notes_on(arrivals), msg("Nothing has been written.") if dry_run else msg("The pack is imported."))


def schema(kind: Annotated[str, argument("KIND", msg("scenario or layout."))]) -> None:
    from game.rules.registry import Registry
    from game.school.sharing.schema import layout_schema, scenario_schema

    if kind not in ("scenario", "layout"):
        raise InputError(unknown(kind, ("scenario", "layout")))
    with redirect_stdout(sys.stderr):
        registry = Registry()
    for problem in registry.problems:
        warn(problem)
    write_json(layout_schema() if kind == "layout" else scenario_schema(registry))


def new(
    kind: Annotated[str, argument("KIND", msg("layout, scenario or plugin."))],
    name: Annotated[str | None, argument("NAME", _NEW_NAME)] = None,
) -> None:
    from game.school.sharing.starters import KINDS, write_starter

    if kind not in KINDS:
        raise InputError(unknown(kind, KINDS))
    say_all(write_starter(open_school().catalogue, kind, name or "nuovo"))
