"""The place and cause of each mistake in a procedure file."""

import pytest

from game.base.errors import InputError
from game.content.procedures import read_any_procedure
from game.rules.registry import installed

PROCEDURE = """\
id: circolazione/prova
title: Prova
source: RCT 5
trigger: {event: train.announced, params: train}
steps:
  - id: primo
    text: Ricevi il treno {train}
    why: Perché arriva.
    source: RCT 5/3
    do: {deed: route.command}
    done: has_entered(train)
rules:
  - {id: regola, deed: route.command, require: line, severity: minor, source: RCT 5, text: No., why: No.}
"""


def read(tmp_path, text):
    (tmp_path / "prova.yaml").write_text(text, "utf-8")
    return read_any_procedure(tmp_path / "prova.yaml", installed())


def test_comments_and_layout_do_not_change_the_version_but_content_does(tmp_path):
    version = read(tmp_path, PROCEDURE).version
    assert (
        read(tmp_path, "# a note\nformat: 1\n" + PROCEDURE.replace("title: Prova", "title:  'Prova'")).version
        == version
    )
    assert read(tmp_path, PROCEDURE.replace("RCT 5/3", "RCT 5/4")).version != version


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("id: circolazione/prova\n", "", 1, "id: this field is required"),
        ("circolazione/", "circolazion/", 1, "did you mean “circolazione”"),
        ("event: train.announced", "each: train", 4, "a trigger needs either"),
        ("{train}", "{treno}", 7, "“treno” is not known"),
        ("    why:", "    after: ultimo\n    why:", 8, "after: “ultimo” is not known"),
        ("    why:", "    severity: grave\n    why:", 8, "choose from: minor, major, critical"),
        ("{deed: route.command}", "{deed: route.comand}", 10, "did you mean “route.command”"),
        ("has_entered(train)", "has_enterd(train)", 11, "did you mean “has_entered”"),
        ("has_entered(train)", "has_entered()", 11, "takes 1 arguments"),
        ("has_entered(train)", "has_entered(trian)", 11, "did you mean “train”"),
        ("has_entered(train)", "train.__class__", 11, "cannot be read"),
        ("rules:", "  - include: assente\nrules:", 12, "include: “assente” is not known"),
        ("rules:\n", "rules:\n" + PROCEDURE.splitlines(keepends=True)[-1], 14, "“regola” appears twice"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_broken_procedure_gets_file_line_and_cause(tmp_path, old, new, line, cause):
    assert old in PROCEDURE
    with pytest.raises(InputError, match=rf"prova\.yaml:{line}: .*{cause}"):
        read(tmp_path, PROCEDURE.replace(old, new, 1))
