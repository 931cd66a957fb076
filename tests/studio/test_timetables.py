"""Timetables as people and spreadsheets save them."""

import datetime

import openpyxl
import pytest

from game.base.errors import InputError
from game.base.paths import bundled
from game.content.document import read_document
from game.content.resolve import layout_from
from game.school.authoring.scenario.timetables import pasted_timetable, read_timetable

HEAD = "Treno;Da;A;Ora;Fermate;Velocità;Merci"
ROWS = ("2419;Sant’Elmo;Altavilla;08:10;Valdora I 08:25, Roccalta;90;no", "12416;Roccalta;Marina;13:00;;;sì")
CSV = "\n".join((HEAD, *ROWS, ""))
STOPS = [{"at": "Valdora", "track": "I", "until": "08:25"}, {"at": "Roccalta"}]
TRAINS = [
    {"number": "2419", "from": "Sant’Elmo", "to": "Altavilla", "time": "08:10", "stops": STOPS, "speed": "90"},
    {"number": "12416", "from": "Roccalta", "to": "Marina", "time": "13:00", "goods": "yes"},
]


@pytest.fixture(scope="module")
def layout():
    return layout_from(read_document(bundled("levels") / "layouts" / "valdora.yaml"))


@pytest.fixture
def read(tmp_path, layout):
    def from_file(content):
        (tmp_path / "orario.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_timetable(tmp_path / "orario.csv", layout)

    return from_file


SAME = {
    "italian-excel": CSV.replace("\n", "\r\n").encode("cp1252"),
    "unicode-text": CSV.replace(";", "\t").encode("utf-16"),
    "bom-and-sep-line": f"\ufeffsep=;\n{CSV}",
    "commas": CSV.replace("Valdora I 08:25, Roccalta", '"Valdora I 08:25, Roccalta"').replace(";", ","),
    "title-rows": f"Orario di Valdora;;\n;;\n{CSV}",
    "units-row": "\n".join((HEAD, ";;;hh:mm;;km/h;", *ROWS)),
    "markdown-fence": f"```csv\n{CSV}```\n",
    "column-order": "\n".join(";".join(line.split(";")[::-1]) for line in (HEAD, *ROWS)),
    "extra-column": "\n".join(f"{line};Note" for line in (HEAD, *ROWS)),
    "english-header": CSV.replace(HEAD, "TRAIN;From;To;Time;Stops;Speed (km/h);Goods"),
    "no-header": "2419;Sant’Elmo;Altavilla;8:10;Valdora I 08:25, Roccalta;;90\n12416;Roccalta;Marina;13;;;;x",
    "plain-apostrophe-and-case": CSV.replace("Sant’Elmo", "SANT'ELMO").replace("Valdora I", "valdora bin. i"),
    "thousands-points": CSV.replace("12416", "12.416").replace("2419", "2419,00"),
    "fullwidth-digits": CSV.replace("2419", "\uff12\uff14\uff11\uff19"),
    "dashes-for-nothing": CSV.replace(";;;sì", ";-;–;VERO"),
    "time-as-a-decimal": CSV.replace("08:10", "8,1"),
    "time-as-a-share-of-the-day": CSV.replace("08:10", "0,340277778"),
    "time-with-a-date": CSV.replace("08:10", "30/12/1899 08:10:00").replace("13:00", "1:00 PM"),
}


@pytest.mark.parametrize("name", SAME)
def test_it_reads_the_same_however_it_was_saved(read, name):
    assert read(SAME[name]) == TRAINS


def test_a_workbook_with_real_times_on_a_later_sheet(tmp_path, layout):
    book = openpyxl.Workbook()
    book.active.append(["Copertina"])
    sheet = book.create_sheet("Orario")
    sheet.append(HEAD.split(";"))
    sheet.append([2419, "Sant’Elmo", "Altavilla", datetime.time(8, 10), "Valdora I 08:25; Roccalta", 90.0, False])
    sheet.append([12416, "Roccalta", "Marina", datetime.timedelta(hours=13), None, None, True])
    book.save(tmp_path / "orario.xlsx")
    assert read_timetable(tmp_path / "orario.xlsx", layout) == TRAINS


@pytest.mark.parametrize(
    ("old", "new", "row", "cause"),
    [
        ("Valdora I 08:25", "Москва", 2, "Fermate: "),
        (";sì", ";нет", 3, "Merci: "),
        (";90;", ";много;", 2, "Velocità: "),
        ("Valdora I", "Valdora IX", 2, "Fermate: "),
        ("Marina", "Marrina", 3, "A: .*Marina"),
        ("12416", "#DIV/0!", 3, "Treno: "),
        ("12416", "", 3, "Treno: questo campo è obbligatorio"),
        ("12416", "2419", 3, "Treno: .*2419"),
        ("13:00", "25:00", 3, "Ora: "),
        (";90;", ";900;", 2, "Velocità: .*300"),
        (";sì", ";sì;in più", 3, "più lunga"),
        (";Ora;", ";Quando;", 1, "«Ora»"),
        (";Merci", ";Partenza", 1, "Partenza"),
        ("\n".join(ROWS), "", 1, "alcun treno"),
    ],
)
def test_what_cannot_be_right_is_refused_with_its_row_and_column(read, old, new, row, cause):
    with pytest.raises(InputError, match=f"orario.csv:{row}: .*{cause}"):
        read(CSV.replace(old, new))


@pytest.mark.parametrize("text", ["ciao", '1\t"aperto', "\0\1", "x\ty\tz\tw\n2419\tMarina\tValdora\t8:00"])
def test_a_clipboard_that_holds_no_timetable_is_refused(layout, text):
    with pytest.raises(InputError, match="appunti"):
        pasted_timetable(text, layout)
