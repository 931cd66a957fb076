"""What only some sites have, on the desk: a place of refuge to settle, and a device worked by the train."""

from game.rules import Desk, Knowledge, Table, Text, both
from rulesets.cantieri.site import formulas, sighting
from rulesets.cantieri.site.fields import ORGANISER
from rulesets.cantieri.site.memory import OnSite
from rulesets.cantieri.view.pages import FIELD, offer

_DEVICES = {
    "fail_safe": both(
        "a pedale, da porre al punto di avvistamento; ha un dispositivo di sicurezza omologato",
        "worked by a treadle at the sighting point; it has an approved safety device",
    ),
    "plain": both(
        "a pedale, da porre al punto di avvistamento; non ha dispositivo di sicurezza",
        "worked by a treadle at the sighting point; it has no safety device",
    ),
}


def add_provisions(known: Knowledge, desk: Desk) -> None:
    if known.post.kind != ORGANISER:
        return
    plan = known.recall(OnSite).plan
    rows: list[tuple[Text, Text]] = []
    if plan.refuge is not None:
        where = both("a {cm} cm dalla rotaia", "{cm} cm from the rail", cm=plan.refuge)
        rows.append((both("Ricovero della squadra", "The gang’s refuge"), where))
        offer(desk, FIELD, [formulas.REFUGE])
    if plan.device is not None:
        rows.append((both("Apparecchio avvisatore", "Warning device"), _DEVICES[plan.device]))
        it = "nessuna chiamata; un segnale di arresto sta a {m} m e si fa togliere in {s} s (illustrativo)"
        en = "no call is needed; a stop signal stands at {m} m and takes {s} s to have removed (illustrative)"
        times = both(it, en, m=sighting.STOP_DISTANCE, s=sighting.REMOVAL)
        rows.append((both("Con l’apparecchio", "With the device"), times))
    if rows:
        columns = (both("Voce", "Item"), both("Dato", "Detail"))
        desk.tab("scheda").tables.insert(1, Table(both("Sul posto", "On the spot"), columns, tuple(rows)))
