"""A candidate's report: the result and the signatures, then the grounds for every mark."""

from collections.abc import Iterator

from reportlab.platypus import Flowable, PageBreak

from game.base.clock import hhmmss
from game.base.text import Text, joined, msg
from game.play.debrief import ILLUSTRATIVE, KINDS, SEVERITIES, Entry, Lane
from game.rules.procedure import Severity
from game.rules.verdict import Finding
from game.school.papers import typesetting as look
from game.school.papers.results import CandidateResult, ItemResult, Part, SittingResults, Standing
from game.school.papers.sections import closing, commission, masthead, record, record_table
from game.school.papers.typesetting import facts, gap, grid, heading, labelled, table, words
from game.school.papers.words import NOTHING, PARTS, STANDINGS, day, figure, moment, outcome

TITLE = msg("Examination report")
_COLOURS = {Standing.PASSED: look.GREEN, Standing.FAILED: look.RED}
_LANES = {
    Lane.DONE: (msg("done"), msg("refused")),
    Lane.DUE: (msg("due"), msg("due and not done")),
    Lane.SEEN: (msg("seen"), msg("seen")),
    Lane.TRUTH: (msg("out of sight"), msg("out of sight")),
    Lane.INCIDENT: (msg("hazard"), msg("harm")),
}
Numbered = list[tuple[int, ItemResult]]


def candidate_story(sitting: SittingResults, candidate: CandidateResult) -> list[Flowable]:
    items = list(enumerate(candidate.items, 1))
    written = [(number, item) for number, item in items if item.part is Part.WRITTEN]
    practical = [(number, item) for number, item in items if item.part is Part.PRACTICAL]
    story = [*masthead(sitting, TITLE), _particulars(sitting, candidate), gap(9), _result(sitting, candidate)]
    if items:
        story += [gap(9), _summary(written, practical)]
    if notes := record(candidate):
        story += [*heading(msg("On the record")), record_table(notes)]
    signers = [*commission(sitting), (msg("The candidate, for acknowledgement"), candidate.name)]
    story += closing(sitting, _statement(candidate), candidate.seal or sitting.seal, signers)
    if items:
        story.append(PageBreak())
    if written:
        story += [*heading(PARTS[Part.WRITTEN]), _written(written)]
    for number, item in practical:
        story += _practical(number, item)
    return story


def _statement(candidate: CandidateResult) -> Text:
    return msg(
        "The result of {name}: {result}.", name=candidate.name, result=str(STANDINGS[candidate.standing]).lower()
    )


def _particulars(sitting: SittingResults, candidate: CandidateResult) -> Flowable:
    allowed = msg("{minutes} min", minutes=sitting.minutes)
    if candidate.extra_minutes:
        allowed = msg("{minutes} min + {extra} extra", minutes=sitting.minutes, extra=candidate.extra_minutes)
    used = candidate.seconds_used
    spent = NOTHING if used is None else msg("{minutes} min {seconds} s", minutes=used // 60, seconds=used % 60)
    who = [(msg("Candidate"), candidate.name), (msg("Staff number"), candidate.staff_number or NOTHING)]
    when = [(msg("Began at"), moment(candidate.started)), (msg("Ended at"), moment(candidate.finished))]
    date = joined(filter(None, [sitting.place, day(sitting.date)]), ", ")
    return facts([*who, (msg("Sitting"), date), *when, (msg("Time used and allowed"), f"{spent} / {allowed}")])


def _result(sitting: SittingResults, candidate: CandidateResult) -> Flowable:
    colour = _COLOURS.get(candidate.standing, look.MUTED)
    verdict = [words(str(STANDINGS[candidate.standing]).upper(), look.style(look.BOLD, 14, colour))]
    verdict.append(words(msg("Marks are out of 100; the pass mark is {mark}.", mark=sitting.pass_mark), look.NOTE))
    if candidate.remark:
        verdict.append(words(candidate.remark, look.SMALL))
    marks = [
        *zip(PARTS.values(), (candidate.written, candidate.practical), strict=True),
        (msg("Oral part"), candidate.oral),
    ]
    cells = [[words(label, look.LABEL), words(figure(mark), look.style(look.REGULAR, 13))] for label, mark in marks]
    final = [words(msg("Final mark"), look.LABEL), words(figure(candidate.score), look.style(look.BOLD, 13, colour))]
    padding = [(f"{side}PADDING", (0, 0), (-1, -1), 7) for side in ("TOP", "BOTTOM")]
    box = [("BOX", (0, 0), (-1, -1), 1.2, colour), ("VALIGN", (0, 0), (-1, -1), "MIDDLE"), *padding]
    return grid([[verdict, *cells, final]], [0, 23, 23, 21, 21], *box, ("LEFTPADDING", (0, 0), (0, 0), 9))


def _summary(written: Numbered, practical: Numbered) -> Flowable:
    rows: list[list[object]] = []
    if written:
        counted = [item for _number, item in written if not item.voided]
        told = msg("Right answers: {right} of {count}", right=sum(item.passed for item in counted), count=len(counted))
        numbers = "–".join(dict.fromkeys(str(number) for number, _item in (written[0], written[-1])))
        rows.append([numbers, PARTS[Part.WRITTEN], told, ""])
    for number, item in practical:
        roots = [finding.severity for finding in item.findings if finding.follows is None]
        counts = [f"{SEVERITIES[severity]}: {roots.count(severity)}" for severity in Severity if severity in roots]
        title = [words(item.title, look.SMALL)]
        if counts:
            title.append(words(f"{msg('Findings')} – {', '.join(counts)}", look.NOTE))
        rows.append([number, title, _outcome(item), _mark(item)])
    return table([msg("No."), msg("Question or scenario"), msg("Result"), msg("Mark")], rows, [13, 0, 42, 21])


def _outcome(item: ItemResult) -> Flowable:
    return words(outcome(item), look.SMALL if item.passed or item.voided else look.ALERT)


def _mark(item: ItemResult) -> list[Flowable]:
    mark: list[Flowable] = [words(NOTHING if item.voided else item.score, look.SMALL)]
    if item.computed_score is not None and (item.voided or item.computed_score != item.score):
        mark.append(words(msg("computed: {score}", score=item.computed_score), look.NOTE))
    return mark


def _written(items: Numbered) -> Flowable:
    rows = []
    for number, item in items:
        lines = [words(item.title, look.SMALL_BOLD)]
        told = [(msg("Answer given"), item.given)]
        if not item.passed or item.overrides:
            told += [(msg("Right answer"), item.expected), (msg("Grounds"), item.why)]
        lines += [labelled(label, text) for label, text in told if text is not None]
        lines.append(words(" · ".join(filter(None, [item.source, item.id])), look.NOTE))
        rows.append([number, lines, _outcome(item), _mark(item)])
    return table([msg("No."), msg("Question and answer"), msg("Result"), msg("Mark")], rows, [9, 0, 21, 21])


def _practical(number: int, item: ItemResult) -> Iterator[Flowable]:
    yield from heading(f"{PARTS[Part.PRACTICAL]} · {number}. {item.title}")
    reached = {None: NOTHING, True: msg("reached"), False: msg("not reached")}[item.objective_reached]
    result = outcome(item) if item.voided else f"{outcome(item)}, {item.score}/100"
    variant = item.id if item.seed is None else f"{item.id}\n{msg('Variant no. {seed}', seed=item.seed)}"
    top = [(msg("Result"), result), (msg("Objective"), reached), (msg("Role"), item.role or NOTHING)]
    rules = [(msg("Source"), item.source or NOTHING), (msg("Edition"), item.edition or NOTHING)]
    yield facts([*top, (msg("Scenario"), variant), *rules])
    yield from heading(msg("Findings"), 1)
    if item.findings:
        header = [
            msg("No."),
            msg("Time"),
            msg("Severity and kind"),
            msg("What happened, and the rule"),
            msg("Article"),
        ]
        yield table(header, [_finding(*pair) for pair in enumerate(item.findings, 1)], [9, 17, 28, 0, 26])
    else:
        yield words(msg("No findings."), look.SMALL)
    for incident in item.incidents:
        kind = msg("Accident") if incident.harm else msg("Hazard")
        yield from (gap(3), words(f"{kind}, {hhmmss(incident.time)}: {incident.message}", look.ALERT))
    if item.timeline:
        yield from heading(msg("Timeline"), 1)
        header = [msg("Time"), msg("Kind of entry"), msg("Event"), msg("Article")]
        yield table(header, map(_entry, item.timeline), [17, 28, 0, 26])


def _finding(number: int, finding: Finding) -> list[object]:
    grave = finding.severity is Severity.CRITICAL and finding.follows is None
    kind = [
        words(SEVERITIES[finding.severity], look.ALERT if grave else look.SMALL_BOLD),
        words(KINDS[finding.kind], look.NOTE),
    ]
    text = [words(finding.message, look.SMALL), words(finding.why, look.NOTE)]
    if finding.follows is not None:
        text.append(
            words(msg("It follows from finding {number}, and costs no marks.", number=finding.follows + 1), look.NOTE)
        )
    source: list[Text | str] = [finding.source, ILLUSTRATIVE] if finding.illustrative else [finding.source]
    return [number, hhmmss(finding.time), kind, text, joined(source, "\n")]


def _entry(entry: Entry) -> list[object]:
    faulty = entry.missed or entry.findings or entry.lane is Lane.INCIDENT
    lane = [_LANES[entry.lane][entry.missed], *(msg("finding {number}", number=index + 1) for index in entry.findings)]
    text = words(entry.text, look.SMALL_BOLD if entry.lane is Lane.DONE else look.SMALL)
    return [
        hhmmss(entry.time),
        words(joined(lane, "\n"), look.ALERT if faulty else look.NOTE),
        text,
        words(entry.source, look.NOTE),
    ]
