"""Testing the warning, and sending the gang onto the track or off it."""

from game.rules import Fields, Post, Text, World, both
from rulesets.cantieri.site import formulas, sighting
from rulesets.cantieri.site.commands.order import SiteOrder
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.worksite import Worksite


class TestWarning(SiteOrder):
    kind, source, formula = "site.test", "IPC 14/4", formulas.TEST

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        site = world.get(Worksite)
        plan, chains = site.plan, sighting.chosen_chains(site.plan)
        failing = [
            approach
            for approach, line in chains.items()
            if not line or not sighting.can_pass_warning(plan, approach, line)
        ]
        if not chains:
            text = both("Prova: non c’è ancora nulla da provare.", "Test: there is nothing to try yet.")
        elif failing:
            it, en = (
                "Prova: dal lato di {place} il segnale non arriva alla squadra.",
                "Test: from the {place} side the signal does not reach the gang.",
            )
            text = both(it, en, place=plan.station(failing[0].side))
        else:
            warning = max(
                sighting.warning_time(plan, approach.method, len(line) - 1) for approach, line in chains.items()
            )
            it = "Prova: tutti hanno sentito. Preavviso {w} s, liberazione {c} s."
            text = both(it, "Test: everyone heard it. Warning {w} s, clearing {c} s.", w=warning, c=plan.clearing)
        site.change("tested", text, heard=bool(chains) and not failing)


class StartWork(SiteOrder):
    kind, source, formula = "work.start", "IPC 14/1", formulas.START

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        gang = world.get(Gang)
        if gang.worked >= gang.needed:
            return both("Il lavoro è già finito.", "The work is already done.")
        return both("La squadra è già al lavoro.", "The gang is already at work.") if gang.working else None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Gang).start()


class Suspend(SiteOrder):
    """Never refused: ordering a gang off the track is always safe."""

    kind, source, formula = "work.suspend", "IPC 13/7", formulas.SUSPEND

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Gang).clear(
            world.now, both("Lavoro sospeso: la squadra sgombera.", "Work suspended: the gang is clearing.")
        )
