"""`levels`, `solve`, `grade` and `attempts`."""

from pathlib import Path

from game import api
from tests.school.fixtures import LEVEL, RIGHT, UNFILLED


def test_levels_lists_the_fields_that_scripts_read(run, lanterna):
    (level,) = (level for level in run("levels", "--json", "--lang", "en").json if level["ruleset"] == "lanterna")
    assert Path(level.pop("path")).is_file()
    assert level == {
        "id": LEVEL,
        "ruleset": "lanterna",
        "title": "An evening at the lighthouse",
        "roles": ["guardiano"],
    }


def test_one_broken_level_does_not_hide_the_others(run, home):
    folder = home / "levels" / "scenarios" / "circolazione"
    folder.mkdir(parents=True)
    (folder / "rotto.yaml").write_text("ruleset: circolazione\ntitle: [\n")
    result = run("levels")
    assert result.status == 0 and "rotto.yaml:2:" in result.err and "circolazione/itinerari" in result.out


def test_solve_piped_to_grade_passes_in_every_role_and_records_nothing(run):
    levels = run("levels", "--json").json
    assert len(levels) >= 5
    for level in {level["ruleset"]: level for level in levels}.values():
        for role in level["roles"]:
            solution = run("solve", level["id"], "--seed", 7, "--role", role).out
            result = run("grade", level["path"], "-", "--seed", 7, "--role", role, "--json", typed=solution)
            assert (result.status, result.json["score"], result.json["findings"]) == (0, 100, [])
            assert (result.json["level"], result.json["role"]) == (level["id"], role)
    assert run("attempts", "--json").json == []


def test_the_report_holds_every_field(run, lanterna):
    report = run("grade", LEVEL, "-", "--json", "--lang", "en", typed=UNFILLED + "18:20 campo riempi\n").json
    assert report.pop("disclaimer").startswith("For training only")
    root, consequence = report.pop("findings")
    assert report == {
        "level": LEVEL,
        "seed": 1,
        "role": "guardiano",
        "edition": "test ed.",
        "caution": None,
        "passed": True,
        "score": 95,
        "pass_mark": 70,
        "objective_reached": True,
        "hints": 0,
        "ending": "time",
        "end": "18:10:00",
        "actions_not_taken": 1,
        "incidents": [],
        "explanation": "It was an evening like any other.",
    }
    assert root == {
        "time": "18:01:20",
        "severity": "minor",
        "kind": "out_of_order",
        "source": "Faro 2/1",
        "message": "“campo accendi” came too soon. Due first: Fill the tank.",
        "why": "It goes out when dry.",
        "rule": "lanterna/sera#riempi",
        "illustrative": False,
        "follows": None,
    }
    assert (consequence["kind"], consequence["follows"]) == ("omitted", 0)


def test_the_text_report_tells_edition_findings_truth_and_disclaimer(run, lanterna):
    result = run("grade", LEVEL, "-", typed="18:02 fine\n" + RIGHT.replace("18:01", "18:03"))
    assert result.status == 1
    for words in (
        "ed. di prova",
        "NON SUPERATA",
        "già terminata: 2",
        "Era una sera qualunque.",
        "Solo per l’addestramento",
    ):
        assert words in result.out


def test_incidents_are_in_both_reports(run):
    level = "banalizzate/esclusione-cdb-guasto"
    reckless = "".join(f"07:00 tasti Fs {shield} Tb Pb INV\n" for shield in range(1, 5))
    for seed in range(1, 20):
        exercise = api.load(level, seed)
        first = exercise.solve()[0]
        transcript = reckless.replace("07:00", str(first).split()[0])
        if exercise.grade(exercise.read(transcript)).verdict.incidents:
            break
    incident = run("grade", level, "-", "--seed", seed, "--json", typed=transcript).json["incidents"][0]
    assert incident.keys() == {"time", "kind", "harm", "message"}
    assert incident["message"] in run("grade", level, "-", "--seed", seed, typed=transcript).out


def test_grade_reads_the_version_that_is_published(run, stricter):
    assert run("grade", LEVEL, "-", typed=UNFILLED).status == 0
    api.publish(stricter)
    result = run("grade", LEVEL, "-", "--json", typed=UNFILLED)
    assert (result.status, result.json["findings"][0]["severity"]) == (1, "critical")


def test_a_broken_transcript_gets_file_line_and_cause(run, lanterna, tmp_path):
    path = tmp_path / "prova.txt"
    path.write_text(RIGHT + "18:00 campo riempi\n")
    result = run("grade", LEVEL, path, "--json")
    assert (result.status, result.out) == (2, "")
    assert result.err == f"{path}:3: l’orario torna indietro rispetto alle 18:01:20\n"


def test_what_a_user_wrote_stays_text(run, lanterna):
    result = run("grade", LEVEL, "-", typed="18:01 campo [bold]{deed}[/bold] \x1b[2J\x9b1m\n")
    assert "[bold]{deed}[/bold]" in result.out and not {"\x1b", "\x9b"} & set(result.out)


def test_a_level_cannot_send_control_sequences(run, lanterna):
    path = lanterna / "levels" / "scenarios" / "lanterna" / "sera.yaml"
    path.write_text(path.read_text().replace("Una sera al faro", r'"a\e[2Jb\x9bc"'))
    assert "a [2Jb c" in run("levels").out
    listed = run("levels", "--json")
    assert "\x9b" not in listed.out and "a\x1b[2Jb\x9bc" in [level["title"] for level in listed.json]


def test_a_stored_attempt_gives_the_report_that_its_transcript_does(run, lanterna):
    run("play", LEVEL, "--text", "--name", "Bruno")
    run("play", LEVEL, "--text", "--seed", 5, "--name", "Anna", typed="avanti\naiuto\ncampo accendi\n")
    (listed,) = run("attempts", "--json", "--name", "anna", "--level", LEVEL).json
    assert (listed["name"], listed["seed"], listed["score"], listed["interrupted"]) == ("Anna", 5, 93, False)
    short = run("attempts", "--name", "Anna").out.split()[0]
    transcript = run("attempts", short, "--transcript").out
    assert (
        run("attempts", listed["id"], "--json").json
        == run("grade", LEVEL, "-", "--seed", 5, "--json", typed=transcript).json
    )
    assert "18:01:00 eseguito: campo accendi (rilievo 1)" in run("attempts", short).out
