"""Packs the levels, the assets and the compiled translations into a wheel, under `game/_bundled`."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from hatchling.builders.hooks.plugin.interface import BuildHookInterface

BUNDLE = "game/_bundled"


class Bundle(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = TemporaryDirectory()
        # An editable install reads the checkout's own folders, so that an edit shows at once.
        if version == "editable":
            return
        root, included = Path(self.root), build_data["force_include"]
        for folder in ("levels", "assets"):
            included[str(root / folder)] = f"{BUNDLE}/{folder}"
        for source in sorted(root.glob("locales/*/LC_MESSAGES/*.po")):
            name = source.relative_to(root)
            built = Path(self._scratch.name, name.with_suffix(".mo"))
            built.parent.mkdir(parents=True, exist_ok=True)
            with source.open("rb") as po, built.open("wb") as mo:
                write_mo(mo, read_po(po, abort_invalid=True))
            included[str(source)] = f"{BUNDLE}/{name.as_posix()}"
            included[str(built)] = f"{BUNDLE}/{name.with_suffix('.mo').as_posix()}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()
