"""What the editor calls things."""

from game.base.i18n import _, language
from game.base.text import Text, msg
from game.railway.drawn.grid import Drawing, Post, Rail
from game.railway.drawn.pieces import points_numbers
from game.railway.drawn.survey import survey
from game.railway.plan import LayoutPlan
from game.railway.terrain import FeatureKind
from game.school.authoring.layout.line import Kind, Mark, km_text
from game.school.authoring.layout.parts import Buffer, Part, Track

TEMPLATES = {
    "": msg("Two through tracks"),
    "dispari": msg("With a loop on the odd side"),
    "pari": msg("With a loop on the even side"),
    "dispari pari": msg("With a loop on each side"),
}
"""By the `loops` of the brief form."""
FEATURES = {
    FeatureKind.CURVE: msg("Curve"),
    FeatureKind.CUTTING: msg("Cutting"),
    FeatureKind.TUNNEL: msg("Tunnel"),
    FeatureKind.LANDMARK: msg("Landmark"),
}


def km(at: int) -> str:
    return km_text(at).replace(".", "," if language() == "it" else ".")


def sentence(text: Text) -> str:
    words = str(text)
    return words[:1].upper() + words[1:].removesuffix(".") + "." * (not words.endswith("?"))


def mark_name(plan: LayoutPlan, mark: Mark) -> str:
    if mark.kind is Kind.STATION:
        return plan.stations[mark.index].name
    if mark.kind is Kind.TERRAIN:
        return plan.terrain[mark.index].name or str(FEATURES[plan.terrain[mark.index].kind])
    return {Kind.STRETCH: _("Stretch"), Kind.BOUNDARY: _("Block signal"), Kind.CROSSING: _("Level crossing")}[mark.kind]


def part_name(drawing: Drawing, part: Part) -> str:
    if isinstance(part, Post):
        return _("Home signal") if part.at in drawing.entries else _("Departure signal")
    if isinstance(part, Track):
        return str(msg("Track {track}", track=part.name))
    if not isinstance(part, Rail):
        return _("Buffer stop") if isinstance(part, Buffer) else _("Track circuit joint")
    numbers = points_numbers(list(survey(drawing).pieces), drawing)
    own = sorted({f"{number:02}" for piece, number in numbers.items() if piece.leg == part})
    return str(msg("Points {points}", points=", ".join(own))) if own else _("Square of track")
