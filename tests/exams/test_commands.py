"""The commands, as an examiner and a candidate type them."""

import os
import re
import threading
from pathlib import Path

from game import api
from game.cli.exam import _COMMANDS, hall
from game.content.exam import ExamPlan, LevelChoice, PartPlan
from game.content.transcript import write_transcript
from game.school.exams import Exams, Finish
from tests.exams.room import EXAM, PASSWORD, letter, sql, write_exam

KEY = f"{PASSWORD}\n"


def test_from_the_roster_to_the_verified_minutes(lanterna, run, tmp_path):
    roster = tmp_path / "elenco.csv"
    roster.write_bytes("Sessione di marzo\r\n\r\nCOGNOME;Nome;Matricola\r\nD'Alò;Anna;0042\r\n".encode("cp1252"))
    exam = write_exam(tmp_path, EXAM + "oral: {}\n")
    assert "no examiner's password yet" in run("exam", "create", exam, roster).err
    assert "Recovery code" in run("exam", "password", typed=KEY).out
    made = run("exam", "create", exam, roster, "--json", typed=KEY).json
    sitting, code = made["sitting"][:8], made["candidates"][0]["code"]

    first = run("exam", "sit", typed=f"{code}\nA\nZ\nB\nfinish\nhint\naiuto\nwait 5m\n18:01:10 campo riempi\n")
    assert first.status == 1 and "call the examiner" in first.out and "18:01:00 It is getting dark" in first.out
    for secret in (code, "Fill the tank", "An evening", "seed", "lanterna/"):
        assert secret not in first.out + first.err
    assert "consent" in run("exam", "sit", typed=f"{code}\n").err
    assert "--reason" in run("exam", "resume", sitting, "0042", typed=KEY).err
    assert run("exam", "resume", sitting, "anna d'alo", "--reason", "Riavvio", typed=KEY).status == 0
    assert run("exam", "sit", typed=f"{code}\ncampo accendi\nfinish\n").status == 0

    assert run("attempts", "--json").json == []
    refused = run("exam", "results", sitting, typed="sbagliata\n")
    assert (refused.status, refused.out, refused.err) == (2, "", "The password is wrong.\n")
    run("exam", "override", sitting, "scritto", 100, "--all", "--reason", "Prova", "--by", "Neri", typed=KEY)
    assert "Exam passed (90/100)" in run("exam", "oral", sitting, "0042", 70, typed=KEY).out
    assert run("exam", "results", sitting, "--json", typed=KEY).json == api.exam_results(sitting, PASSWORD)
    review = run("exam", "review", sitting, "0042", "--json", typed=KEY).json
    assert (review["standing"], review["items"][-1]["report"]["score"]) == ("passed", 100)
    assert "Reason: Prova (Neri)" in run("exam", "review", sitting, "0042", typed=KEY).out
    assert "Secret reason" in run("exam", "review", sitting, "0042", "--item", "scritto", typed=KEY).out
    assert "campo" not in run("exam", "review", sitting, "0042", "--at", "18:01", typed=KEY).out
    assert "different verdict: 0" in run("exam", "regrade", sitting, "--reason", "Ricorso", typed=KEY).out

    written = run("exam", "report", sitting, tmp_path / "atti", "--json", typed=KEY).json
    assert len(written["files"]) == 5 and all(map(os.path.isfile, written["files"]))
    assert run("exam", "verify", sitting, "--seal", written["seal"]).status == 0
    sql("UPDATE exam_entry SET body = replace(body, ':70', ':99')")
    assert run("exam", "verify", sitting).status == 1 and not api.verify_exam(sitting)["sound"]
    assert "altered or damaged" in run("exam", "list").out


def test_a_railway_exam_goes_to_another_computer_and_back(room, run, start, home, tmp_path, monkeypatch):
    room.set("title: DM\nminutes: 60\nparts: [{id: pratica, levels: banalizzate/inversione-cdb-guasto}]\n")
    exported = run("exam", "export", room.sitting.id, tmp_path / "aula.vlexam", "--json", typed=KEY).json
    monkeypatch.setenv("VIALIBERA_HOME", str(tmp_path / "rehearsal"))
    rehearsal = Exams(start())
    rehearsal.open_file(tmp_path / "aula.vlexam", exported["room_code"], room.codes[0])
    lines = write_transcript(rehearsal.sit(room.codes[0]).part.exercise.solve())
    monkeypatch.setenv("VIALIBERA_HOME", str(tmp_path / "seat"))
    typed = f"{exported['room_code']}\n{room.codes[0]}\n{lines}" + "next\n" * 200
    sat = run("exam", "sit", tmp_path / "aula.vlexam", "--out", tmp_path / "usb", typed=typed)
    assert sat.status == 0 and not re.search(r"\d{12}|failed track circuit|FNB IV", sat.out)
    monkeypatch.setenv("VIALIBERA_HOME", str(home))
    assert "Exam passed (100/100)" in run("exam", "import", tmp_path / "usb", typed=KEY).out
    assert "already imported" in run("exam", "import", tmp_path / "usb", typed=KEY).out
    assert room.sitting.review(room.candidate())[0].replay.faithful


def test_the_time_runs_out_while_the_prompt_waits(room, monkeypatch, capsysbinary):
    run, ended = room.sit(), threading.Event()
    answers = [letter(run.part.questions[0]), letter(run.part.questions[1])]
    tick = run.tick

    def watched():
        tick()
        if run.over:
            ended.set()

    def slow(_question):
        if len(answers) == 1:
            room.clock.now += 3600
            assert ended.wait(30)
        return answers.pop(0)

    monkeypatch.setattr(run, "tick", watched)
    monkeypatch.setattr(hall, "TICK", 0.01)
    monkeypatch.setattr("builtins.input", slow)
    hall.Hall(run).sit()
    assert (room.candidate().finish, room.result().written) == (Finish.EXPIRED, 25)
    assert b"The exam is over" in capsysbinary.readouterr().out


def test_the_reference_names_every_command_and_field():
    page = (Path(__file__).parents[2] / "docs" / "exams.md").read_text("utf-8")
    fields = [name for model in (ExamPlan, PartPlan, LevelChoice) for name in model.model_fields]
    assert [name for name in [*fields, *(command[0] for command in _COMMANDS)] if f"`{name}" not in page] == []
