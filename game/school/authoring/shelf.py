"""The layouts and scenarios that an instructor can open, copy or add to."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from game.base.errors import InputError
from game.base.files import read_text
from game.base.text import Text, both, msg, verbatim
from game.content.catalogue import SUFFIXES, Catalogue
from game.content.document import Mapping, read_document
from game.content.resolve import layout_from
from game.school.authoring.drafts import Draft, drafts, drop_draft
from game.school.authoring.emitting import document
from game.school.authoring.manuscript import Manuscript
from game.school.authoring.saving import free_name, is_own, own_folder, slug
from game.school.authoring.values import plain
from game.school.checking import FileKind


@dataclass(frozen=True)
class Item:
    kind: FileKind
    path: Path
    title: Text
    problem: InputError | None = None
    readable: bool = True
    """False if it is not even YAML, so that only a text editor can mend it."""

    @property
    def own(self) -> bool:
        return is_own(self.path)

    @property
    def id(self) -> str:
        return id_of(self.path)


def kind_of(path: Path) -> FileKind:
    return FileKind.SCENARIO if path.parent.parent.name == "scenarios" else FileKind.LAYOUT


def id_of(path: Path) -> str:
    """What a scenario's `layout`, or the command line, calls it."""
    return f"{path.parent.name}/{path.stem}" if kind_of(path) is FileKind.SCENARIO else path.stem


def title_of(data: dict[str, Any], path: Path) -> Text:
    title = data.get("title") or data.get("name") or path.stem
    if isinstance(title, dict):
        it, en = title.get("it") or title.get("en"), title.get("en") or title.get("it")
        return both(str(it or path.stem), str(en or path.stem))
    return verbatim(title)


class Shelf:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue

    def items(self, kind: FileKind) -> list[Item]:
        """The user's own come first. Only those are checked in full: the others were, before they shipped."""
        return sorted((self._item(kind, path) for path in self._paths(kind)), key=lambda item: not item.own)

    def open(self, path: Path) -> Manuscript:
        """A file that is not the user's own opens as their copy of it. Unsaved work on it is taken up again."""
        if not is_own(path):
            return self.copy(path)
        draft = next((draft for draft in drafts() if draft.path == path), None)
        return Manuscript(path, read_text(path), path) if draft is None else self.recover(draft)

    def copy(self, path: Path) -> Manuscript:
        ruleset = path.parent.name if kind_of(path) is FileKind.SCENARIO else None
        return Manuscript(self._free_path(path.stem, ruleset), read_text(path), path)

    def new(self, title: str, content: dict[str, Any] | str, ruleset: str | None = None) -> Manuscript:
        """A scenario of that ruleset, or with none a layout. `content` is its data, or its YAML text."""
        text = content if isinstance(content, str) else document(plain(content))
        return Manuscript(self._free_path(slug(title), ruleset), text)

    def recover(self, draft: Draft) -> Manuscript:
        return Manuscript(draft.path, draft.text)

    def users_of(self, layout: Path) -> list[Path]:
        """The user's scenarios that are set on it."""
        users = []
        for path in filter(is_own, self._paths(FileKind.SCENARIO)):
            try:
                users += [path] * (read_document(path).get("layout") in (layout.stem, layout.name))
            except InputError:
                continue
        return users

    def delete(self, path: Path) -> None:
        """It moves to `levels/deleted`, from where it can be fetched back by hand."""
        if not is_own(path):
            raise InputError(msg("only your own files can be deleted"), str(path))
        if kind_of(path) is FileKind.LAYOUT and (users := self.users_of(path)):
            raise InputError(msg("these scenarios use it: {names}", names=", ".join(map(id_of, users))), path.name)
        folder = own_folder() / "deleted"
        try:
            folder.mkdir(exist_ok=True)
            path.rename(folder / f"{free_name(path.stem, [old.stem for old in folder.iterdir()])}{path.suffix}")
        except OSError as error:
            raise InputError(msg("the file cannot be written: {cause}", cause=error.strerror), str(path)) from None
        drop_draft(path)

    def _paths(self, kind: FileKind) -> list[Path]:
        if kind is FileKind.LAYOUT:
            return self.catalogue.layout_paths()
        own = (path for path in sorted(own_folder().glob("scenarios/*/*")) if path.suffix.lower() in SUFFIXES)
        return list(dict.fromkeys((*self.catalogue.paths().values(), *own)))

    def _free_path(self, stem: str, ruleset: str | None) -> Path:
        # Of two files with one name the shipped one wins, so a copy needs a name of its own.
        folder = own_folder() / ("layouts" if ruleset is None else f"scenarios/{ruleset}")
        paths = [*self._paths(FileKind.LAYOUT if ruleset is None else FileKind.SCENARIO), *(d.path for d in drafts())]
        return folder / f"{free_name(stem, [path.stem for path in paths if path.parent.name == folder.name])}.yaml"

    def _item(self, kind: FileKind, path: Path) -> Item:
        try:
            data = read_document(path)
        except InputError as error:
            return Item(kind, path, verbatim(path.name), error, readable=False)
        return Item(kind, path, title_of(data, path), self._problem(kind, path, data) if is_own(path) else None)

    def _problem(self, kind: FileKind, path: Path, data: Mapping) -> InputError | None:
        first = next(other for other in self._paths(kind) if id_of(other) == id_of(path))
        if first != path:
            return InputError(msg("another file has the same name and hides this one: make a copy of it"), str(path))
        try:
            if kind is FileKind.LAYOUT:
                layout_from(data)
            else:
                list(self.catalogue.every_variant(self.catalogue.level_from(data, path, None)))
        except InputError as error:
            return error
        return None
