import struct

import pytest

from game import api
from game.base.clock import hhmmss

LEVEL = "circolazione/itinerari"


def test_the_picture_has_the_size_asked_and_follows_the_clock(run, tmp_path):
    setting, pictures = api.load(LEVEL).setting, []
    for time in (setting.start, setting.start + 300):
        path = tmp_path / f"{time}.png"
        assert run("screenshot", LEVEL, path, "--at", hhmmss(time), "--size", "1280x720").status == 0
        pictures.append(path.read_bytes())
    assert struct.unpack(">4s12xII", pictures[0][:24]) == (b"\x89PNG", 1280, 720)
    assert pictures[0] != pictures[1]


@pytest.mark.parametrize(
    ("name", "options", "cause"),
    [
        ("a.png", "--size 0x0", "--size:"),
        ("a.png", "--size grande", "--size:"),
        ("a.png", "--at presto", "--at: “presto” non è un orario"),
        ("a.png", "--at 03:00", "lo scenario va dalle"),
        ("a.txt", "", "deve finire con .png"),
        ("nowhere/a.png", "", "impossibile scrivere il file"),
    ],
)
def test_bad_input_leaves_no_file(run, tmp_path, name, options, cause):
    result = run("screenshot", LEVEL, tmp_path / name, *options.split())
    assert result.status == 2 and cause in result.err
    assert not (tmp_path / name).exists()
