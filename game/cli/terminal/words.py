"""A desk, a briefing and guidance as lines of text. Any part of a desk may be missing."""

from game.base.clock import hhmm, hhmmss
from game.base.text import PLACEHOLDER, msg
from game.cli.debrief import Lines, cited, heading
from game.play.debrief import DISCLAIMER
from game.play.guidance import Guidance
from game.rules import Desk, Form, Formula, Message, Ruleset, Setting, Tab, Table


def briefing(setting: Setting, ruleset: Ruleset) -> Lines:
    yield ""
    yield from heading(setting, ruleset.edition, ruleset.caution)
    yield from (DISCLAIMER, "", setting.briefing, "")
    yield msg("Your post: {post}", post=setting.trainee.title)
    yield msg("Objective: {objective}", objective=setting.objective)
    yield msg("From {start} to {end}.", start=hhmm(setting.start), end=hhmm(setting.end))


def panel(desk: Desk) -> Lines:
    if desk.scene is None:
        yield msg("This post has no panel.")
    else:
        yield f"{desk.scene.title}:"
        yield from desk.scene.words


def buttons(desk: Desk) -> Lines:
    if desk.buttons:
        yield msg("Quick actions; type the number alone:")
    yield from (f"  {number}. {button.label} ({button.line})" for number, button in enumerate(desk.buttons, 1))


def keys(desk: Desk) -> Lines:
    yield from buttons(desk)
    keypad = desk.keypad
    if keypad is None:
        if not desk.buttons:
            yield msg("This post has no keyboard.")
        return
    yield f"{keypad.title}:"
    yield msg("Type “{channel}”, then the keys, and last {enter}.", channel=keypad.channel, enter=keypad.enter)
    yield from keypad.help
    labels: dict[str, list[str]] = {}
    for key in keypad.keys:
        if key.label != keypad.erase:
            labels.setdefault(f"{key.tip} ({key.note})" if key.note else str(key.tip), []).append(key.label)
    yield from (f"{' '.join(names)}: {tip}" for tip, names in labels.items())


def tab_list(desk: Desk) -> Lines:
    if not desk.tabs:
        yield msg("This post has no pages.")
    for number, page in enumerate(desk.tabs, 1):
        title = msg("{page}: an answer is awaited.", page=page.title) if page.waiting else page.title
        yield f"{number}. {title}"


def tab(page: Tab) -> Lines:
    yield f"{page.title}:"
    if not page.messages and not page.tables:
        yield msg("Nothing yet.")
    yield from map(message, page.messages)
    for table in page.tables:
        yield from _table(table)


def message(turn: Message) -> str:
    way = msg("sent") if turn.outgoing else msg("received")
    line = f"{hhmmss(turn.time)} {way}, {turn.party}: {turn.body}"
    return f"{line} ({turn.note})" if str(turn.note) else line


def formulas(desk: Desk) -> Lines:
    if not desk.forms:
        yield msg("This post has no formulas.")
    for form in desk.forms:
        yield f"{form.label}:"
        if form.recipients:
            names = (name if name == str(shown) else f"{name} ({shown})" for name, shown in form.recipients)
            yield f"  {msg('Recipients: {names}', names=', '.join(names))}"
        yield from (f"  {_formula(form, formula)}" for formula in form.formulas)


def guidance(advice: Guidance, with_line: bool = True) -> Lines:
    yield advice.text if advice.procedure is None else f"{advice.procedure}: {advice.text}"
    if advice.why is not None:
        yield f"  {msg('Why: {reason}', reason=advice.why)} {cited(advice.source, advice.illustrative)}"
    if advice.line is not None and with_line:
        yield f"  {msg('To do it: {line}', line=advice.line)}"


def _table(table: Table) -> Lines:
    """Each cell is named, because columns that only line up mean nothing when read aloud."""
    yield f"{table.title}:"
    if not table.rows:
        yield f"  {msg('Nothing yet.')}"
    for row in table.rows:
        yield "  " + "; ".join(f"{name}: {cell}" for name, cell in zip(table.columns, row, strict=False) if str(cell))


def _formula(form: Form, formula: Formula) -> str:
    blanks = {slot.name: " | ".join(slot.choices) or str(slot.label) for slot in formula.slots}
    wording = PLACEHOLDER.sub(lambda found: f"<{blanks.get(found[1], found[1])}>", formula.pattern)
    recipient = f"<{msg('recipient')}>" if form.recipients else None
    return f"{formula.label}: {form.line(recipient, wording)}"
