import io
import json
import sys
from dataclasses import dataclass

import pytest

from game.cli import main
from tests.school.fixtures import lanterna, site, start, stricter

__all__ = ["lanterna", "site", "start", "stricter"]


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsysbinary, monkeypatch):
    """Run `vialibera` in this process. An unexpected error is raised, so it cannot pass for bad input."""
    monkeypatch.setenv("VIALIBERA_DEBUG", "1")

    def command(*arguments, typed=""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(typed.encode()), "utf-8"))
        status = main(list(map(str, arguments)))
        return Result(status, *(stream.decode() for stream in capsysbinary.readouterr()))

    return command
