"""What the minutes and a candidate's report have in common."""

from collections.abc import Iterator, Sequence

from reportlab.platypus import Flowable, HRFlowable, KeepTogether

from game import __version__
from game.base.text import Text, msg
from game.play.debrief import DISCLAIMER
from game.school.papers import typesetting as look
from game.school.papers.results import CandidateResult, ItemResult, Note, SittingResults
from game.school.papers.typesetting import gap, grid, heading, table, words
from game.school.papers.words import moment


def masthead(sitting: SittingResults, title: Text) -> list[Flowable]:
    school = words(sitting.school or "Via Libera", look.style(look.BOLD, 9.5, look.MUTED))
    return [school, words(title, look.TITLE), words(sitting.title, look.SUBTITLE)]


def record(candidate: CandidateResult) -> list[Note]:
    """Everything that the commission did about this candidate, oldest first."""
    notes = [note for number, item in enumerate(candidate.items, 1) for note in _decisions(number, item)]
    return sorted([*candidate.notes, *notes], key=lambda note: note.when.timestamp())


def _decisions(number: int, item: ItemResult) -> Iterator[Note]:
    name = msg("Item {number} ({id})", number=number, id=item.id)
    for verdict in item.earlier:
        result = msg("Passed") if verdict.passed else msg("Not passed")
        text = msg(
            "{item}: graded again. The earlier verdict: {score}, {result}.",
            item=name,
            score=verdict.score,
            result=str(result).lower(),
        )
        yield Note(when=verdict.when, text=_with_reason(text, verdict.reason))
    for override in item.overrides:
        if override.score is None:
            text = msg("{item}: voided.", item=name)
        else:
            text = msg("{item}: mark set to {score}.", item=name, score=override.score)
        yield Note(when=override.when, text=_with_reason(text, override.reason), by=override.by)


def _with_reason(text: Text, reason: Text | str) -> Text:
    return msg("{decision} Reason: {reason}", decision=text, reason=reason) if reason else text


def record_table(notes: Sequence[Note]) -> Flowable:
    rows = [[moment(note.when), note.text, note.by] for note in notes]
    return table([msg("Date and time"), msg("What was recorded"), msg("Recorded by")], rows, [30, 0, 32])


def closing(sitting: SittingResults, statement: Text, seal: str, signers: Sequence[tuple[Text, str]]) -> list[Flowable]:
    """Kept together, so that nobody signs a page that lacks the result, the seal or the disclaimer."""
    editions = "; ".join(map(str, sitting.editions))
    rows = [[words(msg("Editions of the rules"), look.LABEL), words(editions, look.SMALL)]]
    for label, value in ((msg("Exam seal"), sitting.exam_seal), (msg("Log seal"), seal)):
        if value:
            rows.append([words(label, look.LABEL), words(value, look.CODE)])
    rows.append(
        [words(msg("Made with"), look.LABEL), words(f"Via Libera {__version__} · {sitting.exam_id}", look.SMALL)]
    )
    tight = [(f"{side}PADDING", (0, 0), (-1, -1), 2) for side in ("TOP", "BOTTOM")]
    box = grid(rows, [34, 0], ("BACKGROUND", (0, 0), (-1, -1), look.SHADE), *tight)
    cautions = words(" ".join(map(str, (DISCLAIMER, *sitting.cautions))), look.NOTE)
    signed = [heading(msg("Signatures"))[-1], words(statement), _lines(signers)]
    return [KeepTogether([gap(12), box, gap(5), cautions, *signed])]


def commission(sitting: SittingResults) -> list[tuple[Text, str]]:
    return [(msg("For the commission"), member) for member in sitting.commission or [""]]


def _lines(signers: Sequence[tuple[Text, str]]) -> Flowable:
    cells: list[object] = [
        [gap(26), HRFlowable("100%", 0.6, color=look.INK), words(role, look.LABEL), words(name, look.SMALL)]
        for role, name in [(msg("Place and date"), ""), *signers]
    ]
    across = 4 if len(cells) in (4, 7, 8) or len(cells) > 9 else 3
    cells += [""] * (-len(cells) % across)
    rows = [cells[start : start + across] for start in range(0, len(cells), across)]
    apart = [("LEFTPADDING", (0, 0), (-1, -1), 0), ("RIGHTPADDING", (0, 0), (-1, -1), 16)]
    return grid(rows, [0] * across, *apart)
