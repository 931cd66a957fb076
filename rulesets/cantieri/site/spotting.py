"""From a train at the sighting point to the gang's warning (IPC 13/4-6, 13/8, 14/5)."""

from game.railway import Running
from game.rules import Text, World, both, joined
from rulesets.cantieri.site import sighting
from rulesets.cantieri.site.gang import Gang
from rulesets.cantieri.site.passage import Passage
from rulesets.cantieri.site.plan import EITHER, Regime
from rulesets.cantieri.site.sighting import Approach
from rulesets.cantieri.site.worksite import Worksite

REACTION = 4
"""Seconds of the warning time that are the spotter's own. Illustrative, as is the next."""
HEARD_BEFORE = 12


class Spotting:
    def __init__(self, world: World, passages: dict[str, Passage]) -> None:
        self._world, self._passages = world, passages
        self._site, self._gang = world.get(Worksite), world.get(Gang)
        self.chains: dict[Approach, tuple[str, ...]] = {}

    def look(self, train: Running, passage: Passage, distance: float) -> None:
        """Let the spotter hear the train, and then see it at the point."""
        plan, now = self._site.plan, self._world.now
        point = plan.points.get(passage.side)
        awaiting_signal = passage.at_point is not None and passage.spotter is not None
        if point is None or passage.warned_from is not None or awaiting_signal or self._gang.finished:
            return
        seconds = (distance - plan.beyond(passage.side, point.start)) / max(train.speed, 0.1)
        serving = self._serving(passage) if seconds <= HEARD_BEFORE else None
        passage.spotter = None
        if serving is None:
            return
        approach, line = serving
        passage.method, passage.lookouts = approach.method, len(line) - 1
        passage.gets_through = not (approach.method == "telephone" and self._gang.phone_down)
        if seconds < -1 or passage.at_point is not None:
            # The chain has only now been made good, with this train already inside the point.
            if passage.gets_through:
                self.warn(train.number, passage, now)
            return
        passage.spotter = line[-1]
        if approach.treadle and not passage.gets_through:
            passage.spotter = None
        elif seconds <= 1:
            passage.at_point = now + seconds
            it, en = "La testa di un treno è all’altezza di: {point}.", "A train’s head is level with: {point}."
            if approach.treadle:
                it, en = "L’apparecchio suona: un treno è a {point}.", "The device sounds: a train is at {point}."
            text = both(it, en, point=point.name)
            self._world.emit("site.at_point", (line[-1],), text, train=train.number, field=True, urgent=True)
        elif not passage.heard and not approach.treadle:
            passage.heard = True
            text = both("Senti un treno che si avvicina.", "You hear a train coming.")
            self._world.emit("site.heard", (line[-1],), text, field=True, sound="train")

    def signal(self, name: str) -> None:
        """Someone gives the signal to clear the track. With no train behind it, the gang clears all the same."""
        now = self._world.now
        mine = {number: p for number, p in self._passages.items() if p.spotter == name and p.warned_from is None}
        for number, passage in mine.items():
            self._world.emit("site.signalled", (name,), train=number)
            if passage.gets_through:
                self.warn(number, passage, now if passage.at_point is None else max(passage.at_point, now - REACTION))
            passage.spotter = None
        if not mine and any(name in line for line in self.chains.values()):
            text = both("{name} dà il segnale di liberazione.", "{name} gives the signal to clear.", name=name)
            self._gang.clear(now + self._site.plan.warning, text)

    def warn(self, number: str, passage: Passage, start: float) -> None:
        """`start` is when the warning time began to run."""
        plan = self._site.plan
        passage.warned_from = start
        clears = passage.on_work_track or (plan.layout.working == "parallel" and plan.regime is not Regime.POSSESSION)
        passage.hushed = plan.noisy and self._gang.working and not clears
        text = both(
            "Avvisatore: treno da {place} sul binario {track}: {order}",
            "Warner: train from {place} on the {track} track: {order}",
            place=plan.station(passage.side),
            track=passage.track,
            order=self._order(clears),
        )
        if passage.hushed:
            text = joined([text, both("Le macchine rumorose si fermano.", "The noisy machines stop.")], " ")
        data = {"train": number, "side": int(passage.side), "clears": clears, "hushed": passage.hushed}
        self._site.tell("site.warned", text, sound="horn", **data)
        if clears:
            lag = sighting.warning_time(plan, passage.method, passage.lookouts)
            self._gang.clear(start + lag - (sighting.REMOVAL if passage.method == "telephone" else 0))

    def _order(self, clears: bool) -> Text:
        if not clears:
            return both("attenzione.", "take care.")
        if self._gang.on_track:
            return both("sgomberare!", "clear!")
        return both("restare fuori dal binario!", "stay off the track!")

    def _serving(self, passage: Passage) -> tuple[Approach, tuple[str, ...]] | None:
        """The chain that watches this train's track, if it is whole and has the means to warn."""
        plan = self._site.plan
        track = plan.tracks[0 if passage.on_work_track else 1]
        for approach, line in self.chains.items():
            if approach.side is passage.side and approach.track in (track, EITHER):
                return (approach, line) if line and sighting.can_pass_warning(plan, approach, line) else None
        return None
