"""What another user of the possession knows, and the facts of their procedure."""

from game.rules import Event, Knowledge, Memory


class Using(Memory):
    def __init__(self, known: Knowledge) -> None:
        super().__init__(known)
        self.on_track = False
        self.finished = False

    def learn(self, event: Event) -> None:
        if event.kind == "int.using":
            self.on_track, self.finished = event["out"], not event["out"]


def int_i_am_out(known: Knowledge) -> bool:
    """My people are on the track."""
    return known.recall(Using).on_track


def int_i_have_finished(known: Knowledge) -> bool:
    """My people have finished and left the track."""
    return known.recall(Using).finished
