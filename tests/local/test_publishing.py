"""Local versions from the command line, in scenarios and in exams."""

import sqlite3
from contextlib import closing

import pytest

from game import api
from game.base.errors import InputError
from game.base.i18n import set_language
from game.cli.exam import asking
from game.content.local import LocalVersion, LocalWeights, read_local_version
from game.play.session import Mode
from game.school.local.binder import Binder, as_yaml
from game.school.local.changes import changes
from game.school.local.trial import trial
from game.school.staff import Staff
from tests.exams import room as exams
from tests.school.fixtures import LEVEL, UNFILLED, edit

PASSWORD = f"{exams.PASSWORD}\n"


@pytest.fixture(autouse=True)
def english(home, monkeypatch):
    monkeypatch.setenv("VIALIBERA_LANG", "en")
    set_language("en")


@pytest.fixture
def school(lanterna, start):
    opened = start()
    Staff(opened).set_first_password(exams.PASSWORD)
    return opened


@pytest.fixture
def strict(lanterna, home):
    """It waits where a pack leaves it, and makes filling the tank critical."""
    path = home / "procedures" / "faro.yaml"
    path.parent.mkdir()
    text = (lanterna / "procedures/sera.yaml").read_text("utf-8").replace("minor", "critical")
    path.write_text(text + "local: {name: severa, order: OdS 3}\n", "utf-8")
    return path


@pytest.fixture
def ours(lanterna, tmp_path):
    path = tmp_path / "nostra.yaml"
    path.write_text((lanterna / "levels/scenarios/lanterna/sera.yaml").read_text("utf-8") + "local: severa\n", "utf-8")
    return path


def test_a_scenario_needs_its_version_published_and_the_report_names_it(run, school, strict, ours):
    missing = run("grade", ours, "-", typed=UNFILLED)
    assert missing.status == 2 and f"{ours}:12: local: the local version “severa” is not published" in missing.err
    assert run("procedures", "list", "--json").json["files"] == ["faro.yaml"]
    refused = run("procedures", "publish", "faro.yaml", typed="quasi giusta\n")
    assert refused.status == 2 and "quasi" not in refused.out + refused.err and school.local.all() == {}
    assert run("procedures", "publish", "faro.yaml", typed=PASSWORD).status == 0
    report = run("grade", ours, "-", "--json", typed=UNFILLED).json
    assert not report["passed"] and report["edition"].endswith("local version: severa (OdS 3)")
    assert run("grade", LEVEL, "-", "--json", typed=UNFILLED).json["score"] == 95
    assert "from minor to critical" in run("procedures", "show", "severa").out
    assert run("procedures", "withdraw", "severa", typed="\n").status == 2
    assert run("procedures", "withdraw", "severa", typed=PASSWORD).status == 0 and school.local.all() == {}


def test_publishing_for_everyone_is_reported_and_loosening_it_needs_insisting(run, school, strict, lanterna):
    assert run("procedures", "publish", strict, "--everyone", typed=PASSWORD).status == 0
    assert str(api.load(LEVEL).edition).endswith("local version: lanterna/sera")
    lenient = lanterna / "procedures/sera.yaml"
    refused = run("procedures", "publish", lenient, "--as", "mite", typed=PASSWORD)
    assert refused.status == 2 and "LOOSENS SAFETY" in refused.out and school.local.all() == {}
    assert run("procedures", "publish", lenient, "--as", "mite", "--loosen", typed=PASSWORD).status == 0
    assert run("procedures", "withdraw", "lanterna/sera", typed=PASSWORD).status == 0
    assert "local" not in str(api.load(LEVEL).edition)


def test_every_procedure_is_exported_and_read_back_the_same(school, tmp_path):
    weights = LocalWeights(critical=50, major=0, minor=1, hint=3)
    for procedure in Binder(school).active().values():
        local = LocalVersion(name="010", order="no: #1", weights=weights, procedure=procedure)
        (tmp_path / "out.yaml").write_text(as_yaml(local), "utf-8")
        assert read_local_version(tmp_path / "out.yaml", school.registry) == local


def test_each_way_of_loosening_a_critical_step_is_told(school, strict):
    original = read_local_version(strict, school.registry).procedure
    fill, light = original.steps

    def loosens(*steps, **fields):
        changed = original.model_copy(update={"steps": steps, **fields})
        (change,) = changes(original, Binder(school).weights(original), LocalVersion(name="x", procedure=changed))
        return change.loosens

    free = light.model_copy(update={"after": ()})
    assert loosens(free) and loosens(fill, free) and loosens(fill, light, abort="is_lit()")
    for update in ({"optional": True}, {"when": "is_lit()"}, {"done": "is_lit()"}):
        assert loosens(fill.model_copy(update=update), light)
    assert not loosens(fill.model_copy(update={"within": 30}), light)
    assert not loosens(fill, light.model_copy(update={"optional": True}))


def test_the_trial_tells_of_an_added_step_that_never_falls_due(school):
    original = Binder(school).find("lanterna/sera")
    fill, light = original.steps

    def warnings(when):
        again = fill.model_copy(update={"id": "ancora", "text": light.why, "when": when})
        procedure = original.model_copy(update={"steps": (fill, light, again)})
        return [str(text) for text in trial(school, LocalVersion(name="x", procedure=procedure)) if text]

    assert warnings(None) == []
    assert ["never falls due" in text for text in warnings("1 > 2")] == [True]


def test_two_versions_of_one_procedure_and_one_of_another_ruleset_are_refused(school, strict, ours):
    school.local.publish(read_local_version(strict, school.registry))
    school.local.publish(read_local_version(strict, school.registry, "altra"))
    school.local.publish(LocalVersion(name="treni", procedure=Binder(school).find("circolazione/arrivo")))
    for old, new, cause in (("l: severa", "l: [severa, altra]", "same procedure"), ("altra", "treni", "not apply")):
        edit(ours, old, new)
        with pytest.raises(InputError, match=rf"nostra.yaml:12: .*{cause}"):
            school.exercise(school.catalogue.level(str(ours)), 1)


def test_an_exam_freezes_the_version_that_it_chooses(lanterna, start, strict, ours, tmp_path):
    room = exams.Room(start, tmp_path)
    with pytest.raises(InputError, match=r"faro.yaml:7: local: .*severa"):
        room.set(exams.EXAM + "local: severa\n")
    assert room.take(lines=exams.UNFILLED).passed
    local = read_local_version(strict, room.school.registry)
    for text in (exams.EXAM + "local: severa\n", exams.EXAM.replace("lanterna/sera", ours.name)):
        room.school.local.publish(local)
        room.set(text)
        room.school.local.withdraw("severa")
        assert not room.take(lines=exams.UNFILLED).passed
        assert "severa (OdS 3)" in str(room.sitting.review(room.candidate())[-1].edition)
    with pytest.raises(InputError, match="not published"):
        room.sitting.regrade("", trial=True)
    room.school.local.publish(local)
    assert [one.changed for one in room.sitting.regrade("", trial=True)] == [False]
    assert room.exams.verify(room.sitting.id).sound


def test_an_instructors_password_shows_results_and_opens_no_exam(run, school, home):
    for name in ("Anna", "Bruno"):
        school.begin(school.sign_in(name, "en"), school.catalogue.level(LEVEL), 1, None, Mode.PRACTICE).finish()
    own, secret = "deviatoio rovescio\n", school.attempts(None)[-1].id
    assert [one["name"] for one in run("attempts", "--name", "Bruno", "--json").json] == ["Bruno"]
    for arguments in ([], ["--name", "Anna"], [secret, "--transcript"]):
        refused = run("attempts", *arguments, typed=own)
        assert (refused.status, refused.out) == (2, "")
    assert "must differ" in run("procedures", "instructor", "Bruno", typed=PASSWORD * 2).err
    assert run("procedures", "instructor", "Bruno", typed=PASSWORD + own).status == 0
    assert len(run("attempts", "--json", typed=own).json) == 2
    for arguments in (["exam", "results", "abc"], ["procedures", "instructor", "Anna"], ["backup"]):
        assert "password is wrong" in run(*arguments, typed=own * 2).err
    assert "rovescio" not in exams.dump()
    assert run("procedures", "instructor", "Bruno", "--remove", typed=PASSWORD).status == 0
    assert run("attempts", typed=own).status == 2


def test_the_first_password_is_chosen_at_the_keyboard_on_first_use(run, start, strict, monkeypatch):
    assert "no examiner's password yet" in run("procedures", "publish", strict, typed=PASSWORD).err
    monkeypatch.setattr(asking, "at_keyboard", lambda: True)
    monkeypatch.setattr(asking.getpass, "getpass", lambda _prompt: exams.PASSWORD)
    result = run("procedures", "publish", strict)
    assert "Recovery code" in result.err and list(start().local.all()) == ["severa"]


def test_a_database_from_before_local_versions_is_upgraded_with_its_attempts(lanterna, start, strict, home):
    with closing(start()) as old:
        old.begin(old.sign_in("Anna", "en"), old.catalogue.level(LEVEL), 1, None, Mode.PRACTICE).finish()
        attempts = old.attempts(None)
    with closing(sqlite3.connect(home / "vialibera.db")) as connection:
        connection.executescript("DROP TABLE local_version; UPDATE alembic_version SET version_num = '0002';")
    school = start()
    school.local.publish(read_local_version(strict, school.registry))
    assert list(school.local.all()) == ["severa"] and school.attempts(None) == attempts
