"""`vialibera procedures ...`. docs/commands.md describes it."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from game.base.errors import InputError
from game.base.text import msg
from game.cli.exam import asking
from game.cli.opening import open_school
from game.cli.output import say, say_all, warn, write_data, write_json
from game.cli.parameters import AsJson, argument, option
from game.cli.staff import open_permit, password
from game.cli.usage import Command, Group

if TYPE_CHECKING:
    from game.rules.procedure import Procedure
    from game.school.local.changes import Change

Name = Annotated[str, argument("NAME", msg("A procedure's id, or the name of a local version."))]
_FILE = msg("A procedure file, or one that waits in the data folder's “procedures”.")


def list_all(as_json: AsJson = False) -> None:
    from game.school.local.binder import Binder

    binder = Binder(open_school())
    active, local, waiting, everyone = binder.active(), binder.local(), binder.waiting(), binder.for_everyone()
    if as_json:
        shipped = [{"id": p.id, "version": p.version, "local": p.id in everyone} for p in active.values()]
        named = [
            {"name": one.name, "order": one.order, "id": one.procedure.id, "version": one.procedure.version}
            for one in local.values()
        ]
        write_json({"active": shipped, "local": named, "files": list(waiting)})
        return
    mark = f"  [{msg('local, for everyone')}]"
    say_all(f"{p.id:<38} {p.title.text()}{mark * (p.id in everyone)}" for p in active.values())
    if local:
        say("", msg("Local versions"), *(f"  {one.label}: {one.procedure.id}" for one in local.values()))
    if waiting:
        say("", msg("Files to publish"), *(f"  {name}" for name in waiting))


def show(name: Name) -> None:
    from game.content.local import LocalVersion
    from game.school.local.binder import Binder

    binder = Binder(open_school())
    found = binder.find(name)
    if isinstance(found, LocalVersion):
        say(found.label, *map(_change, binder.changes(found)), "")
        found = found.procedure
    say_all(_lines(found))


def export(name: Name) -> None:
    from game.school.local.binder import Binder, as_yaml

    write_data(as_yaml(Binder(open_school()).find(name)))


def publish(
    file: Annotated[str, argument("FILE", _FILE)],
    name: Annotated[str | None, option("--as", msg("The name by which scenarios and exams choose it."), "NAME")] = None,
    everyone: Annotated[bool, option("--everyone", msg("Make it the active version in every scenario."))] = False,
    loosen: Annotated[bool, option("--loosen", msg("Publish even if it loosens a critical step or rule."))] = False,
) -> None:
    from game.content.local import read_local_version
    from game.school.local.binder import Binder
    from game.school.local.trial import trial

    school = open_school()
    binder = Binder(school)
    path = Path(file) if Path(file).exists() else binder.waiting().get(file, Path(file))
    local = read_local_version(path, school.registry, "everyone" if everyone else name)
    changes = binder.changes(local)
    say_all(map(_change, changes))
    if any(change.loosens for change in changes) and not loosen:
        raise InputError(msg("It loosens a critical step or rule, and was not published. To insist, add --loosen."))
    for problem in filter(None, trial(school, local)):
        warn(problem)
    if not everyone and local.name in binder.local():
        say(msg("It replaces the version that has this name."))
    open_permit(school).publish(local, everyone)
    if everyone:
        say(msg("{name} now holds for everyone.", name=local.procedure.id))
    else:
        say(msg("Published. A scenario or an exam chooses it with the line “local: {name}”.", name=local.name))


def withdraw(name: Name) -> None:
    from game.school.local.binder import Binder

    school = open_school()
    binder = Binder(school)
    if levels := binder.chosen_by(name):
        warn(msg("These scenarios choose it, and will not start without it: {levels}", levels=", ".join(levels)))
    open_permit(school).withdraw(name)
    say(msg("Withdrawn. Attempts and exams that used it stay as they are."))


def instructor(
    name: Annotated[str, argument("NAME", msg("The name of a profile."))],
    remove: Annotated[bool, option("--remove", msg("Take the role away."))] = False,
) -> None:
    from game.school.staff import Staff

    school = open_school()
    appointments = Staff(school).appointments(password(school, msg("Examiner's password:")))
    if remove:
        appointments.dismiss(name)
        say(msg("{name} is no longer an instructor.", name=name))
        return
    chosen = asking.ask(msg("New instructor's password:"))
    if asking.at_keyboard() and asking.ask(msg("The same again:")) != chosen:
        raise InputError(msg("The two passwords differ."))
    say(msg("{name} is an instructor.", name=appointments.appoint(name, chosen).name))


def _change(change: "Change") -> str:
    return f"! {msg('LOOSENS SAFETY')}: {change.text}" if change.loosens else f"- {change.text}"


def _lines(procedure: "Procedure") -> Iterator[object]:
    from game.play.debrief import SEVERITIES
    from game.school.local.changes import deadline, spoken

    yield f"{procedure.title.text()} ({procedure.id}), {procedure.source}"
    numbers = {step.id: str(number) for number, step in enumerate(procedure.steps, 1)}
    for step in procedure.steps:
        after = [msg("after {steps}", steps=", ".join(map(numbers.__getitem__, step.after)))] if step.after else []
        facts = ", ".join(map(str, [SEVERITIES[step.severity], deadline(step), *after, step.source]))
        yield f"\n{numbers[step.id]}. {spoken(step.text)}\n   {facts}\n   {spoken(step.why)}"
    if procedure.rules:
        yield f"\n{msg('Safety rules')}"
    for rule in procedure.rules:
        yield f"\n*  {spoken(rule.text)}\n   {SEVERITIES[rule.severity]}, {rule.source}\n   {spoken(rule.why)}"


_ABOUT = msg("Read the stored procedures, and publish local versions.")
_COMMANDS = (
    ("list", list_all, msg("List the procedures, the local versions and the files to publish.")),
    ("show", show, msg("Show the steps and the safety rules.")),
    ("export", export, msg("Print it as a YAML file.")),
    ("publish", publish, msg("Publish a file as a local version.")),
    ("withdraw", withdraw, msg("Withdraw a local version.")),
    ("instructor", instructor, msg("Give a profile the instructor's role and a password.")),
)

procedures = typer.Typer(name="procedures", cls=Group, rich_markup_mode=None, suggest_commands=False)
for _name, _command, _about in _COMMANDS:
    procedures.command(_name, cls=Command, help=_about.en)(_command)


@procedures.callback(invoke_without_command=True, help=_ABOUT.en)
def _bare(context: typer.Context) -> None:
    if context.invoked_subcommand is None:
        list_all()
