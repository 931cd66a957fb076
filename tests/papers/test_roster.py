"""Rosters as spreadsheets save them."""

import zipfile

import pytest
from openpyxl import Workbook

from game.base.errors import InputError
from game.content.roster import MAX_CANDIDATES, read_roster
from game.content.sheets import MAX_WORKBOOK_BYTES

PLAIN = "Cognome;Nome;Matricola;Minuti aggiuntivi\nD'Alò;Niccolò;004217;15\nDe Santis;Anna Maria;000981;\n"
PEOPLE = [("D'Alò Niccolò", "004217", 15), ("De Santis Anna Maria", "000981", 0)]
HEADER, ROWS = PLAIN.split("\n", 1)


@pytest.fixture
def read(tmp_path):
    def people(data):
        path = tmp_path / "elenco.csv"
        if isinstance(data, Workbook):
            data.save(path)
        else:
            path.write_bytes(data if isinstance(data, bytes) else data.encode())
        return [(entry.name, entry.staff_number, entry.extra_minutes) for entry in read_roster(path)]

    return people


def workbook(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


SAME = {
    "plain": PLAIN,
    "windows-1252": PLAIN.replace("\n", "\r\n").encode("cp1252"),
    "bom": PLAIN.encode("utf-8-sig"),
    "unicode text": PLAIN.replace(";", "\t").encode("utf-16"),
    "commas": PLAIN.replace(";", ", "),
    "sep line": "sep=!\n" + PLAIN.replace(";", "!"),
    "title": f"Corso DM, marzo 2026;;;\nCandidato\n;;;\n{PLAIN}",
    "blank rows": PLAIN.replace("\n", "\n;;;\n\n"),
    "upper case": f"{HEADER.upper()}\n{ROWS}",
    "english": f"Last name;First_Name;Staff no.;Extra time (min)\n{ROWS}",
    "repeated header": PLAIN.replace("De Santis", f"{HEADER}\nDe Santis"),
    "total": f"{PLAIN}Totale;;;15\n",
    "guarded numbers": PLAIN.replace("004217", '"=""004217"""').replace("000981", "'000981"),
    "stray spaces": PLAIN.replace("De Santis", " De\xa0 Santis\u200b ").replace(";15", ";15,00 min"),
    "decomposed accents": PLAIN.replace("ò", "o\u0300"),
    "one column": "N.;Nominativo;Matr.;Tempo extra\n1;D'Alò Niccolò;004217;15\n2;De Santis Anna Maria;000981\n3;;;\n",
    "reordered": "Extra;Nome;Sede;CID;Cognome\n15;Niccolò;Bari;004217;D'Alò\n0;Anna Maria;;000981;De Santis\n",
}


@pytest.mark.parametrize("data", SAME.values(), ids=SAME)
def test_every_way_of_saving_gives_the_same_people(read, data):
    assert read(data) == PEOPLE


def test_a_comma_in_a_single_column_is_part_of_the_name(read):
    assert read("Cognome e nome\nRossi, Mario\n") == [("Rossi, Mario", "", 0)]


@pytest.mark.parametrize("name", ["=1+1", "@Verdi", "<b>Gallo</b> & figli", "Țăranu Łukasz", "Šimić Žan", "王小明"])
def test_an_unusual_name_is_kept(read, name):
    assert read(f"Nome\n{name}\n") == [(name, "", 0)]


REFUSED = {
    "no header": (ROWS, ":1: no row names the columns"),
    "empty": ("", ":1: no row names the columns"),
    "header only": (HEADER, ":1: there is no candidate"),
    "no given name": (PLAIN.replace("Anna Maria", ""), ":3: “Nome” is empty"),
    "row after a sep line": ("sep=;\n" + PLAIN.replace("Anna Maria", ""), ":4: “Nome” is empty"),
    "column twice": (PLAIN.replace("Matricola", "Surname"), ":1: “Surname” appears twice"),
    "unclear surname": (PLAIN.replace("Cognome", "Cognome allievo"), ":1: the column “Cognome allievo” is unclear"),
    "unclear extra time": (PLAIN.replace("aggiuntivi", "aggiuntivi DSA"), "call it “Minuti aggiuntivi”"),
    "percentage": (PLAIN.replace(";15", ";30%"), ":2: extra time is whole minutes"),
    "exponent": (PLAIN.replace("004217", "4,217E+11"), ":2: the spreadsheet has changed the staff number"),
    "error cell": (PLAIN.replace("004217", "#N/D"), ":2: a cell holds the spreadsheet error"),
    "shifted cells": ("Nominativo,Matricola\nRossi, Mario,12\n", ":2: the row has more cells"),
    "open quote": (PLAIN.replace("D'Alò", "\"D'Alò"), ":2: a quotation mark opens"),
    "ms-dos": (PLAIN.encode("cp850"), ":2: .* has a damaged letter"),
    "macintosh": (PLAIN.encode("mac_roman"), ":2: .* has a damaged letter"),
    "cyrillic": ("Nome\nЮлия\n".encode("cp1251"), ":2: .* has a damaged letter"),
    "chinese": ("Nome\n蜂肝讣忿\n".encode("gbk"), ":2: .* has a damaged letter"),
    "decoded twice": (PLAIN.encode().decode("cp1252"), ":2: .* has a damaged letter"),
    "lost letter": ("Nome\n?tefan Pop\n", ":2: .* has a damaged letter"),
    "no letter": ("Nome\nUgo Neri\n```\n", ":3: “```” is not a valid value"),
    "control character": (PLAIN.replace("Anna", "\x1b[1mAnna"), ":3: the line holds a control character"),
    "long name": (f"Nome\n{'a' * 61}\n", ":2: a name has at most 60"),
    "too many": ("Nome\n" + "".join(f"Ugo {n}\n" for n in range(MAX_CANDIDATES + 1)), ":2002: a roster holds at most"),
    "too large": ("Nome\n" + "a" * 1_000_000, "larger than the limit"),
    "xls": (b"\xd0\xcf\x11\xe0" + bytes(600), "save it as xlsx or CSV"),
    "truncated xlsx": (b"PK\x03\x04" + bytes(600), "save it as xlsx or CSV"),
}


@pytest.mark.parametrize(("data", "told"), REFUSED.values(), ids=REFUSED)
def test_a_refusal_names_the_file_the_row_and_the_cause(read, data, told):
    with pytest.raises(InputError, match=rf"elenco\.csv.*{told}"):
        read(data)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"nulla\.xlsx: there is no such file"):
        read_roster(tmp_path / "nulla.xlsx")


def test_all_duplicates_are_reported_by_row(read):
    with pytest.raises(InputError) as refusal:
        read(f"{PLAIN}\nNeri;Ugo;4217;\nNICCOLO';d’alo;;\n")
    assert refusal.value.line == 5
    assert "row 5 repeats “4217” of row 2; row 6 repeats “NICCOLO' d’alo” of row 2" in str(refusal.value)


def test_namesakes_are_told_apart_by_their_numbers(read):
    assert read("Nome;Matricola\nUgo Neri;1\nUgo Neri;2\n") == [("Ugo Neri", "1", 0), ("Ugo Neri", "2", 0)]


def test_a_workbook_gives_numbers_as_they_are_shown(read):
    book = workbook(["Corso DM"], [], HEADER.split(";"), ["D'Alò", "Niccolò", 4217, 15.0], [])
    book.active["C4"].number_format = "000000"
    book.active["A900000"], book.active["B900000"], book.active["C900000"] = "De Santis", "Anna Maria", "000981"
    book.create_sheet("Istruzioni", 0).append(["Compilare il foglio seguente"])
    assert read(book) == PEOPLE


def test_two_visible_rosters_in_a_workbook_are_refused(read):
    book = workbook(["Nome"], ["Ugo Neri"])
    other = book.copy_worksheet(book.active)
    with pytest.raises(InputError, match="both hold a roster"):
        read(book)
    other.sheet_state = "hidden"
    assert read(book) == [("Ugo Neri", "", 0)]


def test_a_workbook_that_inflates_is_refused_unread(tmp_path):
    with zipfile.ZipFile(tmp_path / "grande.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", bytes(MAX_WORKBOOK_BYTES + 1))
    with pytest.raises(InputError, match="unpacked, the file is larger"):
        read_roster(tmp_path / "grande.xlsx")
