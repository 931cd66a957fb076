"""An organiser who goes by what is seen and heard at the site, and the plans that the tests work out by hand."""

from tests.support import Trainee, exercise, seeds_of

HORN, STOP_SIGNALS, SHUNT = "bandiera a scacchi e tromba", "segnali di arresto", "dispositivo di corto circuito"
KIT = [f"campo consegna a Tutti {item}" for item in (HORN, STOP_SIGNALS, SHUNT)]
DUTIES, TEST, START = "modulo L.IE/C.1 a=Tutti oggetto=mansioni", "campo prova segnale", "campo al lavoro"
READY = [*KIT, DUTIES, TEST]
REMOVE = "BINARIO LIBERO TOGLIETE IL SEGNALE DI ARRESTO"


def sums(warning, clearing, margin, metres):
    return f"campo calcolo preavviso {warning} liberazione {clearing} franco {margin} distanza {metres}"


def point(name):
    return f"campo punto di avvistamento {name}"


def post(name, duty, km, track="entrambi"):
    return f"campo posta {name} come {duty} al km {km} binario {track}"


def changed(lines, **swaps):
    """The plan with each line that holds a keyword replaced, or left out for None."""
    for word, new in swaps.items():
        assert any(word in line for line in lines), word
        lines = [new if word in line else line for line in lines if new is not None or word not in line]
    return lines


class Organiser(Trainee):
    def __init__(self, drawn, pace=5):
        super().__init__(drawn, pace)
        self.coming, self.seen = set(), []
        self.on_track = self.finished = False

    @classmethod
    def at(cls, level, branch, role=None):
        """On the draw whose work track runs from Borgo Pace, so that its trains come from the lower kilometres."""
        drawn = (exercise(f"cantieri/{level}", seed, role) for seed in seeds_of(f"cantieri/{level}", branch))
        return cls(next(one for one in drawn if "tra Borgo Pace e" in str(one.setting.briefing).replace("Tra", "tra")))

    def heard(self, kind):
        """Take in the notices so far, and say whether one of this kind has come."""
        for event in self.session.notices():
            self.seen.append(event.kind)
            if event.kind == "site.warned" and event["clears"]:
                self.coming.add(event["train"])
            elif event.kind == "site.train_passed":
                self.coming.discard(event["train"])
            elif event.kind in ("gang.started", "gang.cleared", "gang.finished"):
                self.on_track, self.finished = event.kind == "gang.started", event.kind == "gang.finished"
            self._unread.append(event)
        return kind in self.seen

    def work(self, until="gang.finished", when_clear=None):
        """Send the gang back whenever no train is signalled. `when_clear` is done once it has cleared for one."""
        told = False
        while not self.heard(until) and not self.session.over:
            if not self.on_track and not self.coming:
                self.session.submit(START)
                told = False
            elif not self.on_track and when_clear and not told:
                when_clear()
                told = True
            else:
                self.session.next_event()

    def order_removal(self, words=REMOVE):
        self.send("Greco", words)

    def finish(self, *plan, when_clear=None):
        """Give the plan, see the work through and take the boards in."""
        self.do(*plan)
        self.work(when_clear=when_clear)
        if when_clear and not self.session.over:
            when_clear()
        self.do("campo ritira tabelle")
        return self.verdict()

    def start(self, *plan):
        """Give the plan, send the gang out once, and stop there."""
        self.do(*plan)
        self.work(until="gang.started")
        return self.verdict()

    def wait_for(self, kind):
        self.until(lambda: self.heard(kind))
