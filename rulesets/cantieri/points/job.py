"""The job as it truly stands, and what a train finds when it runs onto the points."""

from typing import Any

from game.rules import Event, Text, World, both
from rulesets.cantieri.points import formulas
from rulesets.cantieri.points.fields import MAINTAINER, PointsFields, PointsWork
from rulesets.cantieri.toolkit.listener import Listener


class Job(Listener):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self._work = world.setting.extra(PointsFields).points_work
        self.started = self.finished = self.wants_throw = False
        self.maintainer_here = False
        self.clamped = ""
        self._maintainer_called = self._unchecked = False
        if self._work is not None:
            self.later(world.setting.start, "begin")

    @property
    def exists(self) -> bool:
        return self._work is not None

    @property
    def work(self) -> PointsWork:
        if self._work is None:
            raise LookupError("this level has no work on points")
        return self._work

    def tell(self, kind: str, text: Text | None = None, /, **data: Any) -> None:
        self.world.emit(kind, (self.work.organiser,), text, field=text is not None, **data)

    def start(self) -> None:
        self.started = True
        self.tell("job.note", both("La squadra è al lavoro sul deviatoio.", "The gang is at work on the points."))
        self.later(self.world.now + 30 * self.work.minutes, "halfway")

    def hear(self, event: Event) -> None:
        if self._work is None:
            return
        if (
            event.kind == "circuit.entered"
            and event["circuit"] in self.world.railway.layout.machines[self.work.machine]
        ):
            self._run_over(event["train"])
        elif event.kind == "points.moved" and event["machine"] == self.work.machine:
            self._moved()
        elif event.kind in ("voice", "dispatch.accepted") and MAINTAINER in event.seen_by:
            self._call_maintainer(event["formula"])

    def _moved(self) -> None:
        if self.wants_throw:
            self.wants_throw = False
            self.tell("job.thrown", both("Il deviatoio è girato: si continua.", "The points are over: work goes on."))
            self.later(self.world.now + 30 * self.work.minutes, "finish")
        elif self.started and not self.finished:
            it = "Gli aghi del deviatoio {points} si sono mossi mentre la squadra vi lavorava."
            en = "The blades of points {points} moved while the gang was working on them."
            self.world.emit("harm", (), both(it, en, points=f"{self.work.points:02}"), what="points_work")

    def _call_maintainer(self, formula: str) -> None:
        if formula == formulas.CALL_MAINTAINER.id and not self._maintainer_called:
            self._maintainer_called = True
            text = both("L’operaio IE si mette in cammino.", "The signalling maintainer is on the way.")
            self.tell("job.maintainer_called", text)
            self.later(self.world.now + 60 * self.work.maintainer_takes, "maintainer")

    def wake(self, kind: str, *args: Any) -> None:
        work = self.work
        if kind == "begin":
            known = {"station": work.station, "points": str(work.points), "by_hand": work.worked == "by_hand"}
            self.tell("job.known", minutes=work.minutes, **known)
            self.world.emit(
                "job.station", (work.station,), agent=work.organiser, position=work.position.upper(), **known
            )
        elif kind == "maintainer":
            self.maintainer_here = True
            self.tell("job.maintainer", both("L’operaio IE è sul posto.", "The signalling maintainer is here."))
        elif kind == "halfway" and work.throw:
            self.wants_throw = True
            it = "Caposquadra: siamo fuori dagli aghi, ora ci serve il deviatoio girato. La manovella è qui, faccio io?"
            en = "Foreman: we are clear of the blades, and now need the points thrown. The crank is here: shall I?"
            self.tell("job.throw_wanted", both(it, en))
        elif kind == "halfway":
            self.later(self.world.now + 30 * work.minutes, "finish")
        elif kind == "finish":
            self.finished, self._unchecked = True, work.worked == "centrally" and not self.maintainer_here
            text = both("Lavoro finito: uomini e attrezzi sono fuori.", "Work finished: people and tools are clear.")
            self.tell("job.finished", text)

    def _run_over(self, train: str) -> None:
        work = self.work
        if self.started and not self.finished:
            kind = "harm"
            it = "Il treno {train} è arrivato sul deviatoio {points} con la squadra al lavoro."
            en = "Train {train} ran onto points {points} with the gang at work."
        elif (self.started or self.clamped) and work.worked == "by_hand" and self.clamped != work.position.upper():
            kind = "harm"
            it = "Il treno {train} è sviato sul deviatoio {points}: gli aghi non erano fissati nella posizione dovuta."
            en = "Train {train} derailed on points {points}: the blades were not held in the position due."
        elif self._unchecked:
            kind, self._unchecked = "hazard", False
            it = "Il treno {train} ha percorso il deviatoio {points}, che l’operaio IE non aveva controllato."
            en = "Train {train} ran over points {points}, whose detection the signalling maintainer had not seen to."
        else:
            return
        self.world.emit(kind, (), both(it, en, train=train, points=f"{work.points:02}"), what="points_work")
