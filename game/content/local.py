"""A local version: a procedure under a name of its own, and the file that holds one."""

import re
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, Field, StringConstraints

from game.base.model import FieldError, Model
from game.base.text import msg
from game.content.document import read_document
from game.content.procedures import read_any_procedure
from game.content.validation import validated
from game.rules.procedure import Procedure, Weights
from game.rules.registry import Registry

NAME_ALPHABET = "abcdefghijklmnopqrstuvwxyz0123456789-"
MAX_NAME, MAX_ORDER = 50, 120
Points = Annotated[int, Field(ge=0, le=100)]


def _name(name: str) -> str:
    if not 0 < len(name) <= MAX_NAME or name.startswith("-") or set(name) - set(NAME_ALPHABET):
        raise FieldError(msg("use up to {limit} small letters, digits and hyphens, as in “ods-12”", limit=MAX_NAME))
    return name


class LocalWeights(Model):
    critical: Points
    major: Points
    minor: Points
    hint: Points


class Cover(Model):
    """What a local version adds to its procedure: the `local` field of its file."""

    name: Annotated[str, AfterValidator(_name)]
    order: Annotated[str, StringConstraints(strip_whitespace=True, max_length=MAX_ORDER)] = ""
    weights: LocalWeights | None = None


class LocalVersion(Cover):
    procedure: Procedure

    @property
    def label(self) -> str:
        """As reports give it."""
        return f"{self.name} ({self.order})" if self.order else self.name

    def weights_for(self, ruleset: str) -> Weights | None:
        return None if self.weights is None else Weights(ruleset=ruleset, **self.weights.model_dump())


class _File(Model):
    local: Cover


def read_local_version(path: Path, registry: Registry, name: str | None = None) -> LocalVersion:
    """Any procedure file will do. Its name is `name`, or the one that it gives, or that of the file."""
    procedure, document = read_any_procedure(path, registry), read_document(path)
    fields: dict[str, Any] = {"name": re.sub("[^a-z0-9]+", "-", path.stem.lower()).strip("-")[:MAX_NAME] or "locale"}
    if "local" in document:
        for key in [key for key in document if key != "local"]:
            del document[key]
        fields = dict(validated(_File, document).local)
    return validated(LocalVersion, fields | {"procedure": procedure} | ({} if name is None else {"name": name}))
