"""Commented files to start from. In a template, a comment that opens with `#it` or `#en` is for that language."""

import keyword
import os
import re
import sys
from pathlib import Path

from game.base.errors import InputError
from game.base.i18n import language
from game.base.paths import bundled
from game.base.text import msg
from game.content.catalogue import SUFFIXES, Catalogue
from game.content.document import parse_document
from game.school.authoring.saving import own_folder, slug

KINDS = ("layout", "scenario", "plugin")
_PLUGIN = {
    "pyproject.toml": "pyproject.toml",
    "ruleset.py.txt": "NAME/__init__.py",
    "procedure.yaml": "NAME/procedures/passaggio.yaml",
    "scenario.yaml": "NAME/levels/scenarios/NAME/primo.yaml",
}


def write_starter(catalogue: Catalogue, kind: str, name: str) -> list[Path]:
    """`name` is a path, or for a level a name in the data folder. The result is the files written."""
    files = _plugin(catalogue, Path(name)) if kind == "plugin" else _level(catalogue, kind, name)
    for path, text in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("x", encoding="utf-8") as stream:
                stream.write(text)
        except OSError as error:
            raise InputError(msg("the file cannot be written: {cause}", cause=error.strerror), str(path)) from None
    return list(files)


def _level(catalogue: Catalogue, kind: str, name: str) -> dict[Path, str]:
    text, path = _template(f"{kind}.yaml"), Path(name)
    if path.suffix.lower() in SUFFIXES:
        taken = [path]
    elif path.name != name:
        taken = [path := Path(f"{name}.yaml")]
    else:
        folder = "layouts" if kind == "layout" else f"scenarios/{parse_document(text, kind)['ruleset']}"
        path = own_folder() / folder / f"{slug(name)}.yaml"
        taken = [top / folder / f"{path.stem}{suffix}" for top in catalogue.folders for suffix in SUFFIXES]
    for other in filter(os.path.lexists, taken):
        raise InputError(msg("it exists already"), str(other))
    return {path: text}


def _plugin(catalogue: Catalogue, folder: Path) -> dict[Path, str]:
    name = folder.name.lower().replace("-", "_")
    if os.path.lexists(folder):
        raise InputError(msg("it exists already"), str(folder))
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,38}[a-z0-9]", name) or keyword.iskeyword(name):
        raise InputError(msg("a plugin’s name is plain letters, digits and “_”, and starts with a letter"), str(folder))
    rulesets = {ruleset.name for ruleset in catalogue.registry.rulesets}
    if name in {*rulesets, *sys.stdlib_module_names, *sys.modules}:
        raise InputError(msg("a ruleset or a Python module has this name already"), str(folder))
    return {
        folder / target.replace("NAME", name): _template(f"plugin/{source}").replace("NAME", name)
        for source, target in _PLUGIN.items()
    }


def _template(name: str) -> str:
    text = (bundled("assets") / "starters" / name).read_text("utf-8")
    own = re.sub(rf"(?m)^( *)#{language()} ", r"\1# ", text)
    return re.sub(r"(?m)^ *#(it|en) .*\n", "", own)
