"""What the editor calls the fields that every scenario has."""

from game.base.text import msg
from game.rules.labels import FieldLabel, Offer

FAULT_KINDS = {
    "circuit": msg("Failed track circuit"),
    "delay": msg("Late train"),
    "stall": msg("Breakdown on the line"),
    "divide": msg("Train divides"),
    "stabled": msg("Stabled vehicles"),
}
OCCASIONS = {
    "leaves": msg("When a train leaves a station"),
    "arrives": msg("When a train arrives at a station"),
    "enters": msg("When a train enters a section"),
    "command": msg("When the trainee gives a command"),
}


def _place(above: str) -> list[FieldLabel]:
    return [
        FieldLabel(f"{above}.train", msg("Train"), offers=Offer.TRAIN),
        FieldLabel(f"{above}.station", msg("Station"), offers=Offer.STATION),
        FieldLabel(f"{above}.from", msg("From"), offers=Offer.PLACE),
        FieldLabel(f"{above}.to", msg("Towards"), offers=Offer.NEIGHBOUR),
        FieldLabel(f"{above}.section", msg("Section")),
        FieldLabel(f"{above}.right_hand", msg("Right-hand track")),
    ]


LABELS = [
    FieldLabel("title", msg("Title")),
    FieldLabel("source", msg("Articles that it teaches")),
    FieldLabel("layout", msg("Layout")),
    FieldLabel("order", msg("Place in the list")),
    FieldLabel("band", msg("Difficulty"), choices={"1": msg("Easy"), "2": msg("Medium"), "3": msg("Hard")}),
    FieldLabel("exam_only", msg("Only for exams")),
    FieldLabel("local", msg("Local versions")),
    FieldLabel("pass_mark", msg("Pass mark")),
    FieldLabel("begin", msg("Trains run from"), msg("The program works every post until the trainee takes over.")),
    FieldLabel("start", msg("Trainee starts")),
    FieldLabel("end", msg("Ends at")),
    FieldLabel("goals", msg("What must be true at the end")),
    FieldLabel(
        "line",
        msg("Changes to the layout, for this scenario only"),
        choices={"speed": msg("Line speed (km/h)"), "speed_a": msg("Speed of rank A (km/h)")},
    ),
    FieldLabel("briefing", msg("Briefing"), msg("The trainee reads it first. It should not give the anomaly away.")),
    FieldLabel("objective", msg("Objective")),
    FieldLabel("explanation", msg("What was really going on"), msg("Shown only in the debrief.")),
    FieldLabel("roles", msg("Roles"), msg("The posts that a trainee can take. The program works the others.")),
    FieldLabel("roles.post", msg("Post"), offers=Offer.POST),
    FieldLabel("roles.title", msg("Title of the role")),
    FieldLabel("roles.briefing", msg("Its own briefing")),
    FieldLabel("roles.objective", msg("Its own objective")),
    FieldLabel("trains", msg("Timetable")),
    FieldLabel("trains.number", msg("Train")),
    FieldLabel("trains.from", msg("From"), offers=Offer.PLACE),
    FieldLabel("trains.to", msg("Destination"), offers=Offer.PLACE),
    FieldLabel("trains.time", msg("Departs")),
    FieldLabel("trains.length", msg("Length (m)")),
    FieldLabel("trains.speed", msg("Speed (km/h)")),
    FieldLabel("trains.right_hand", msg("Right-hand track")),
    FieldLabel("trains.goods", msg("Goods train")),
    FieldLabel("trains.stops", msg("Stops")),
    FieldLabel("trains.stops.at", msg("Station"), offers=Offer.STATION),
    FieldLabel("trains.stops.track", msg("Track"), offers=Offer.TRACK),
    FieldLabel("trains.stops.until", msg("Departs")),
    FieldLabel("trains.stops.passes", msg("Does not stop")),
    FieldLabel("trains.repeat", msg("Repeats")),
    FieldLabel("trains.repeat.every", msg("Every (min)")),
    FieldLabel("trains.repeat.times", msg("Runs in all")),
    FieldLabel("faults", msg("Faults")),
    FieldLabel("faults.kind", msg("What happens"), choices=FAULT_KINDS),
    FieldLabel("faults.at", msg("At")),
    FieldLabel("faults.minutes", msg("For (min)")),
    FieldLabel("faults.track", msg("Track"), offers=Offer.TRACK),
    *_place("faults"),
    FieldLabel("faults.when", msg("When")),
    FieldLabel("faults.when.event", msg("When"), choices=OCCASIONS),
    FieldLabel("faults.when.channel", msg("Channel")),
    FieldLabel("faults.when.words", msg("With the words"), msg("As in the log, for example: It 1 II")),
    FieldLabel("faults.when.after", msg("After (s)")),
    *_place("faults.when"),
    FieldLabel("slips", msg("Colleagues’ slips"), msg("A colleague does a step of a procedure with wrong values.")),
    FieldLabel("slips.post", msg("Who slips"), offers=Offer.POST),
    FieldLabel("slips.step", msg("In which step")),
    FieldLabel("slips.times", msg("How many times")),
    FieldLabel("slips.values", msg("Wrong values")),
    FieldLabel("vary", msg("What changes at every run")),
    FieldLabel("vary.minutes", msg("Times shift by up to (min)")),
    FieldLabel("vary.numbers", msg("Train numbers change")),
    FieldLabel("vary.places", msg("Names that change")),
    FieldLabel("branches", msg("Situations")),
]
