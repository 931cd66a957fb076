"""One broken level never hides the others."""

import pytest

from tests.sharing.test_packs import put
from tests.sharing.test_saved_files import SCENARIO
from tests.ui.driver import Driver

BROKEN = {
    "binary": "\0\1\2",
    "empty": "",
    "list": "- a",
    "syntax": "a: [",
    "heading": SCENARIO.replace("dm: {post: Valdora}", "- dm"),
    "branch": SCENARIO.replace("  regolare:\n", "  regolare:\n    band: [9]\n"),
    "body": SCENARIO.replace("from: Sant’Elmo", "from: [1]"),
    "layout": SCENARIO.replace("layout: valdora", "layout: rotto"),
}


@pytest.fixture(autouse=True)
def folder(home):
    folder = home / "levels" / "scenarios" / "circolazione"
    put(folder, {f"{name}.yaml": text for name, text in {**BROKEN, "sound": SCENARIO}.items()})
    (folder / "folder.yaml").mkdir()
    put(home, {"levels/layouts/rotto.yaml": "stations: 3"})
    return folder


def test_on_the_command_line(run, folder):
    listed = run("levels", "--json")
    assert {"circolazione/sound", "circolazione/itinerari"} <= {level["id"] for level in listed.json}
    assert "syntax.yaml:1" in listed.err
    files = run("check", folder, "--quick", "--json").json["files"]
    assert len(files) == len(BROKEN) + 2
    assert [file["path"] for file in files if file["passed"]] == [str(folder / "sound.yaml")]


def test_in_the_window(start):
    user = Driver(start())
    user.app.sign_in("Ada")
    user.frame()
    for name in ("body", "layout"):
        user.click(f"level:circolazione/{name}")
        assert not user.has("begin")
        user.click("close")
    user.click("level:circolazione/sound")
    assert user.has("begin")
    user.app.show_studio()
    user.frame()
    assert all(user.has(f"own:circolazione/{name}") for name in (*BROKEN, "sound"))
