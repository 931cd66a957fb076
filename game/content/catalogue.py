"""Finding levels, and drawing one for a seed and a role."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from game.base.chance import draw
from game.base.errors import InputError, unknown
from game.base.paths import bundled, home
from game.base.text import Text, msg
from game.content.document import Mapping, read_document
from game.content.resolve import setting_from
from game.content.scenario import ExamUse, Heading
from game.content.traffic import one_of
from game.content.validation import field_names, placed_in, validated
from game.content.variation import draw_numbers, pick, renumber, variant
from game.rules.registry import Registry
from game.rules.setting import Setting

SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Level:
    """A scenario file whose heading has been checked. `Catalogue.draw` checks the rest."""

    id: str
    path: Path
    heading: Heading
    document: Mapping
    uses: dict[str, ExamUse]
    """By branch; a level with none has one named ""."""
    examining: bool = False
    """What is kept for exams can be drawn too."""
    frozen_layout: Mapping | None = None

    @property
    def ruleset(self) -> str:
        return self.heading.ruleset

    @property
    def title(self) -> Text:
        return self.heading.title.text()

    @property
    def roles(self) -> list[str]:
        """The default role comes first."""
        return list(self.heading.roles)

    @property
    def branches(self) -> list[str]:
        """Those that a seed can pick."""
        return [name for name, use in self.uses.items() if self.examining or not use.exam_only]

    def branch(self, seed: int) -> str:
        names = self.branches
        return names[pick(seed, "branch", len(names))] if names else ""


class Catalogue:
    """The levels that ship, those of the plugins, and those in the user's own `levels` folder."""

    def __init__(self, registry: Registry) -> None:
        self.registry = registry
        self.folders = [bundled("levels"), *(r.levels for r in registry.rulesets if r.levels), home() / "levels"]

    def paths(self) -> dict[str, Path]:
        """Every scenario file by id, without reading any. The first of two with one id wins."""
        rulesets = {ruleset.name for ruleset in self.registry.rulesets}
        found: dict[str, Path] = {}
        for folder in self.folders:
            for path in sorted(folder.glob("scenarios/*/*")):
                if path.suffix.lower() in SUFFIXES and path.parent.name in rulesets:
                    found.setdefault(f"{path.parent.name}/{path.stem}", path)
        return found

    def layout_paths(self) -> list[Path]:
        files = (path for folder in self.folders for path in sorted(folder.glob("layouts/*")))
        return list(dict.fromkeys(path for path in files if path.suffix.lower() in SUFFIXES))

    def levels(self) -> tuple[list[Level], list[InputError]]:
        """The levels in teaching order, and an error for each file that cannot be read."""
        levels, errors = [], []
        for name, path in self.paths().items():
            try:
                levels.append(self._read(path, name))
            except InputError as error:
                errors.append(error)
        levels = [level for level in levels if level.branches]
        rulesets = [ruleset.name for ruleset in self.registry.rulesets]
        return sorted(levels, key=lambda level: (rulesets.index(level.ruleset), level.heading.order, level.id)), errors

    def level(self, name: str, examining: bool = False) -> Level:
        """By id, or by the path of a scenario file."""
        known, path = self.paths(), Path(name)
        if name in known:
            level = self._read(known[name], name)
        elif path.suffix.lower() in SUFFIXES or os.path.isfile(name):
            level = self._read(path, None)
        else:
            raise InputError(unknown(name, known if examining else [level.id for level in self.levels()[0]]))
        if not examining and not level.branches:
            raise InputError(msg("“{name}” is kept for exams", name=name))
        return replace(level, examining=examining)

    def draw(self, level: Level, seed: int, role: str | None = None) -> Setting:
        places = level.heading.vary.places
        chosen = places[pick(seed, "places", len(places))] if places else {}
        return self._setting(level, seed, role, level.branch(seed), chosen)

    def every_variant(self, level: Level) -> Iterator[Setting]:
        """One setting for each branch with each set of places, so that every line of the file gets checked."""
        for branch in level.heading.branches or [""]:
            for places in level.heading.vary.places or [{}]:
                yield self._setting(level, 1, None, branch, places)

    def _read(self, path: Path, name: str | None) -> Level:
        return self.level_from(read_document(path), path, name)

    def level_from(self, document: Mapping, path: Path, name: str | None) -> Level:
        known = field_names(Heading)
        fields = Mapping(document.origin)
        for key in filter(known.__contains__, document):
            fields.put(key, document[key], document.origins[key])
        heading = validated(Heading, fields)
        with placed_in(document):
            one_of(heading.ruleset, [ruleset.name for ruleset in self.registry.rulesets], "ruleset")
        return Level(name or f"{heading.ruleset}/{path.stem}", path, heading, document, _uses(document))

    def _setting(self, level: Level, seed: int, role: str | None, branch: str, places: dict[str, str]) -> Setting:
        if role is not None and role not in level.roles:
            raise InputError(msg("{field}: {cause}", field="--role", cause=unknown(role, level.roles)))
        vary = level.heading.vary
        document = {
            "level": level.id,
            "seed": seed,
            "role": role or level.roles[0],
            "branch": branch,
            "shift": 60 * draw(seed, "minutes", 0, vary.minutes),
            "scenario": variant(level.document, branch, places),
            "layout": level.frozen_layout or self.layout_of(level),
        }
        setting = setting_from(document, self.registry)
        if not vary.numbers or setting.layout is None:
            return setting
        odd = {service.number: service.direction is setting.layout.odd for service in setting.services}
        renumber(document["scenario"], draw_numbers(seed, odd))
        return setting_from(document, self.registry)

    def layout_of(self, level: Level) -> Mapping | None:
        """A file beside the scenario, or a name in a `layouts` folder."""
        name = level.heading.layout
        if name is None:
            return None
        folders = [level.path.parent, level.path.parent.parent.parent / "layouts"]
        folders += [folder / "layouts" for folder in self.folders]
        found: dict[str, Path] = {}
        for folder in folders:
            for path in sorted(folder.glob("*")):
                if path.suffix.lower() in SUFFIXES and path != level.path:
                    found.setdefault(path.name if Path(name).suffix in SUFFIXES else path.stem, path)
        with placed_in(level.document):
            return read_document(found[one_of(name, found, "layout")])


def _uses(document: Mapping) -> dict[str, ExamUse]:
    uses = {}
    for branch, own in (document.get("branches") or {"": document}).items():
        fields = Mapping(document.origin)
        for part in (document, own):
            for key in filter(part.__contains__, field_names(ExamUse)):
                fields.put(key, part[key], part.origins[key])
        uses[branch] = validated(ExamUse, fields)
    return uses
