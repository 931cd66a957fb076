"""The stored procedures as an instructor sees them: the active ones, the local versions, and the files that wait."""

from pathlib import Path
from typing import Any

from game.base.errors import InputError, unknown
from game.base.paths import home
from game.content.catalogue import SUFFIXES
from game.content.local import LocalVersion
from game.rules.procedure import Procedure, Weights
from game.school.authoring.emitting import document
from game.school.local.changes import Change, changes
from game.school.school import School


class Binder:
    """Reading needs no password. `game.school.staff.Permit` publishes and withdraws."""

    def __init__(self, school: School) -> None:
        self._school = school

    def active(self) -> dict[str, Procedure]:
        names = [ruleset.name for ruleset in self._school.registry.rulesets]
        found = sorted(self._school.library.active_procedures(names), key=lambda p: names.index(p.ruleset))
        return {procedure.id: procedure for procedure in found}

    def for_everyone(self) -> set[str]:
        """The active procedures that somebody published in place of, or beside, the shipped ones."""
        school = self._school
        return {p.id for ruleset in school.registry.rulesets for p in school.library.local_procedures(ruleset.name)}

    def local(self) -> dict[str, LocalVersion]:
        installed = {ruleset.name for ruleset in self._school.registry.rulesets}
        return {name: one for name, one in self._school.local.all().items() if one.procedure.ruleset in installed}

    def waiting(self) -> dict[str, Path]:
        """The files in the data folder's `procedures`, by their path inside it."""
        folder = home() / "procedures"
        paths = (path for path in sorted(folder.rglob("*")) if path.suffix.lower() in SUFFIXES and path.is_file())
        return {path.relative_to(folder).as_posix(): path for path in paths}

    def find(self, name: str) -> Procedure | LocalVersion:
        known: dict[str, Procedure | LocalVersion] = {**self.active(), **self.local()}
        if name not in known:
            raise InputError(unknown(name, known))
        return known[name]

    def weights(self, procedure: Procedure) -> Weights:
        return self._school.library.active_weights(procedure.ruleset)

    def changes(self, local: LocalVersion) -> list[Change]:
        return changes(self.active().get(local.procedure.id), self.weights(local.procedure), local)

    def chosen_by(self, name: str) -> list[str]:
        """The ids of the listed scenarios that name it."""
        return [level.id for level in self._school.catalogue.levels()[0] if name in level.heading.local]


def as_yaml(found: Procedure | LocalVersion) -> str:
    """A file that `read_local_version` reads back as the same content."""
    data: dict[str, Any] = {"format": 1}
    if isinstance(found, LocalVersion):
        data["local"] = found.model_dump(mode="json", exclude_defaults=True, exclude={"procedure"})
        found = found.procedure
    return document(_as_text(data | found.model_dump(mode="json", exclude_defaults=True)))


def _as_text(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _as_text(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_text(item) for item in value]
    return ("yes" if value else "no") if isinstance(value, bool) else str(value)
