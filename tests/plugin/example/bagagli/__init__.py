"""An example ruleset that uses every hook: a left-luggage office, with no panel, no layout and no trains.

Bags are handed in, and the clerk labels each for its shelf. The regulation (RB) is invented.
"""

from dataclasses import replace
from pathlib import Path
from typing import Any

from game.rules import (
    Answer,
    Apparatus,
    Command,
    Decision,
    Desk,
    Event,
    Fact,
    FieldLabel,
    Fields,
    Form,
    Formula,
    Goal,
    Input,
    Knowledge,
    LevelFields,
    Memory,
    Post,
    Ruleset,
    Slot,
    SlotKind,
    Tab,
    Table,
    Text,
    TimeOfDay,
    Verdict,
    Weights,
    World,
    both,
    hookimpl,
)

HERE = Path(__file__).parent
CLERK = Post("Deposito", "addetto", both("Addetto al deposito", "Luggage clerk"))
BAG, SHELF = both("Collo", "Bag"), both("Scaffale", "Shelf")
LABEL = Formula(
    "etichetta",
    both("Etichetta", "Label"),
    "COLLO {bag} SCAFFALE {shelf}",
    (Slot("bag", BAG, SlotKind.NUMBER), Slot("shelf", SHELF, SlotKind.CHOICE, ("ALTO", "BASSO"))),
    source="RB 1",
)


class OfficeFields(LevelFields):
    """What a scenario file may say, besides the usual fields."""

    bags: tuple[TimeOfDay, ...] = ()

    def posts(self, layout: object) -> list[Post]:
        return [CLERK]


class Counter(Apparatus):
    """What is true. The clerk learns of it only through the events addressed to them."""

    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.waiting: set[str] = set()
        times = sorted(world.setting.extra(OfficeFields).bags)
        for number, time in enumerate(times, 1):
            self.later(time, "handed_in", str(number), number == len(times))

    def wake(self, kind: str, *args: Any) -> None:
        bag, last = args
        self.waiting.add(bag)
        kg = self.world.draw(f"weight/{bag}", 5, 35)
        notice = both("Consegnato il collo {bag}, di {kg} kg.", "Bag {bag} handed in: {kg} kg.", bag=bag, kg=kg)
        self.world.emit("bag.handed_in", (CLERK.id,), notice, bag=bag, kg=kg, last=last)


class LabelBag(Command):
    """`etichetta COLLO 1 SCAFFALE ALTO`. It allows the wrong shelf: judging that is for the procedure."""

    kind, channel, source = "bag.label", "etichetta", "RB 1"

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        return LABEL.read(content)

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return LABEL.write(fields)

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if fields["bag"] not in world.get(Counter).waiting:
            return both("Quel collo non è sul banco.", "That bag is not on the counter.")
        return None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Counter).waiting.remove(fields["bag"])


class Ledger(Memory):
    """What the clerk knows. Facts, goals and hints read this, never the counter."""

    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.weights: dict[str, int] = {}
        self.shelves: dict[str, str] = {}
        self.closed = False

    def learn(self, event: Event) -> None:
        if event.kind == "bag.handed_in":
            self.weights[event["bag"]] = event["kg"]
            self.closed = event["last"]
        elif event.kind == "bag.label" and not event.refused:
            self.shelves[event["bag"]] = event["shelf"]


def shelf(kg: float) -> Answer:
    return Answer({"shelf": "BASSO" if kg > 20 else "ALTO"}, "RB 2")


def shelf_for(known: Knowledge, bag: str) -> str:
    """The grader asks the same function as `vialibera decide`."""
    return str(shelf(known.recall(Ledger).weights[bag]).values["shelf"])


def all_stored(known: Knowledge) -> bool:
    ledger = known.recall(Ledger)
    return ledger.closed and len(ledger.shelves) == len(ledger.weights)


@hookimpl
def vialibera_ruleset() -> Ruleset:
    return Ruleset(
        name="bagagli",
        title=both("Deposito bagagli", "Left luggage"),
        edition=both("RB, inventato", "RB, invented"),
        weights=Weights(ruleset="bagagli", critical=45, major=20, minor=5, hint=2),
        procedures=HERE / "procedures",
        levels=HERE / "levels",
    )


@hookimpl
def vialibera_level_fields() -> list[type[LevelFields]]:
    return [OfficeFields]


@hookimpl
def vialibera_field_labels() -> list[FieldLabel]:
    return [FieldLabel("bags", both("Ore di arrivo dei bagagli", "Times at which bags come"))]


@hookimpl
def vialibera_apparatus() -> list[type[Apparatus]]:
    return [Counter]


@hookimpl
def vialibera_commands() -> list[Command]:
    return [LabelBag()]


@hookimpl
def vialibera_formulas() -> list[tuple[str, Formula]]:
    return [("etichetta", LABEL)]


@hookimpl
def vialibera_memories() -> list[type[Memory]]:
    return [Ledger]


@hookimpl
def vialibera_facts() -> list[Fact]:
    return [shelf_for]


@hookimpl
def vialibera_goals() -> list[Goal]:
    return [Goal("all_stored", both("Nessun collo resta sul banco", "No bag is left on the counter"), all_stored)]


@hookimpl
def vialibera_decisions() -> list[Decision]:
    return [Decision("shelf", SHELF, "RB 2", (Input("kg", both("peso", "weight")),), shelf)]


@hookimpl
def vialibera_view(world: World, known: Knowledge, desk: Desk) -> None:
    ledger, title = known.recall(Ledger), both("Registro", "Ledger")
    rows = tuple((bag, str(kg), ledger.shelves.get(bag, "")) for bag, kg in ledger.weights.items())
    desk.tabs.append(Tab("ledger", title, tables=[Table(title, (BAG, both("Chili", "Kilos"), SHELF), rows)]))
    desk.forms.append(Form("ledger", "etichetta", LABEL.label, both("Applica", "Attach"), world.formulas("etichetta")))


@hookimpl
def vialibera_judge(default: Verdict) -> Verdict | None:
    """Stricter than the shared judge: in this office any finding fails. A hook takes only the arguments it needs."""
    return replace(default, passed=False) if default.findings else None
