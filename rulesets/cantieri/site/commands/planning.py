"""The organiser's choices: the regime, the calculation, the sighting points and the refuge."""

from game.rules import Fields, Post, Text, World, both, fold, unknown
from rulesets.cantieri import terrain
from rulesets.cantieri.site import formulas, sighting
from rulesets.cantieri.site.commands.order import SiteOrder
from rulesets.cantieri.site.plan import Regime
from rulesets.cantieri.site.worksite import Worksite


class ChooseRegime(SiteOrder):
    kind, source, formula, while_working = "site.regime", "IPC 10/3-4", formulas.REGIME, False

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if not sighting.regime_at_hand(world.get(Worksite).plan, Regime(fields["regime"])):
            return both("Il cantiere non ha i mezzi per questo regime.", "The site is not equipped for that regime.")
        return super().refuse(world, post, fields)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both("Regime scelto: {regime}.", "Regime chosen: {regime}.", regime=fields["regime"].lower())
        world.get(Worksite).change("regime", text, regime=fields["regime"])


class WorkOut(SiteOrder):
    kind, source, formula = "site.sums", "IPC 13/2-3", formulas.SUMS

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        short = formulas.SHORT_SUMS.read(content) if post.kind in self.posts else None
        return super().read(world, post, content) if short is None else {**short, "liberazione": "0", "franco": "0"}

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return (self.formula if fields["franco"] else formulas.SHORT_SUMS).write({k: str(v) for k, v in fields.items()})

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        warning, clearing, margin, distance = (int(fields[slot.name]) for slot in self.formula.slots)
        text = both(
            "Calcolo annotato: {s} s, {m} m.",
            "Calculation noted: {s} s, {m} m.",
            s=warning + clearing + margin,
            m=distance,
        )
        world.get(Worksite).change("sums", text, warning=warning, clearing=clearing, margin=margin, metres=distance)


class NamePoint(SiteOrder):
    kind, source, formula, while_working = "site.point", "IPC 13/4", formulas.POINT, False

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        fields = super().read(world, post, content)
        names = {fold(mark.name): mark.name for mark in terrain.landmarks(world.railway.layout)}
        return None if fields is None else {"punto": names.get(fold(fields["punto"]), fields["punto"])}

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        names = [mark.name for mark in terrain.landmarks(world.railway.layout)]
        return super().refuse(world, post, fields) if fields["punto"] in names else unknown(fields["punto"], names)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        text = both("Punto di avvistamento: {name}.", "Sighting point: {name}.", name=fields["punto"])
        world.get(Worksite).change("point", text, name=fields["punto"])


class SetRefuge(SiteOrder):
    kind, source, formula, while_working = "site.refuge", "IPC 10/1", formulas.REFUGE, False

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        centimetres = int(fields["centimetri"])
        text = both("Ricovero a {cm} cm dalla rotaia.", "Refuge {cm} cm from the rail.", cm=centimetres)
        world.get(Worksite).change("refuge", text, centimetres=centimetres)
