"""What the shift before left in the train register, and looking at a train's tail."""

from game.rules import Apparatus, Command, Fields, Post, World, both, hhmm, place, plain

_SENT_BEFORE = 25 * 60
_RAN_FOR = 5 * 60


class Shift(Apparatus):
    """Every track has had a last train, so that its giunto can always be asked for."""

    def __init__(self, world: World) -> None:
        super().__init__(world)
        setting, layout = world.setting, world.railway.layout
        taken = {service.number for service in setting.services}
        number = 2300 + 2 * world.draw("earlier trains", 1, 20)
        for line in layout.lines.values():
            if line.reversible:
                number += 2
                while {str(number), str(number + 1)} & taken:
                    number += 2
                train, origin = str(number + (line.parity == "dispari")), line.origin(line.left)
                left = setting.begin - _SENT_BEFORE + 60 * world.draw(f"earlier/{line.id}", 0, 9)
                world.emit("train.sent_earlier", (place(origin),), train=train, line=line.id, at=left)
                there = (place(line.neighbour(origin)),)
                world.emit("train.arrived_earlier", there, train=train, line=line.id, at=left + _RAN_FOR)


class CheckTail(Command):
    """`campo coda 2416`. For a train that has gone on, it stands for the word of whoever saw its tail."""

    kind, channel, source = "train.check_tail", "campo", "RCT 5/4"
    illustrative, needs_reason = True, False

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        words = plain(content).split()
        digits = "".join(word for word in words if word.isdecimal())
        asks = not {"CODA", "COMPLETO"}.isdisjoint(words)
        return {"train": digits} if asks and digits and post.station else None

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return f"coda {fields['train']}"

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        train = fields["train"]
        arrivals = (
            e for e in world.events if e.kind in ("train.arrived", "train.arrived_earlier") and post.perceives(e)
        )
        time = next((event.data.get("at", event.time) for event in arrivals if event["train"] == train), None)
        complete = time is not None and world.railway.is_complete(train)
        if time is None:
            it, en = "Il treno {train} non è giunto.", "Train {train} has not arrived."
        elif complete:
            it = "Il treno {train} è giunto alle {time}, completo: ha il segnale di coda."
            en = "Train {train} arrived at {time}, complete: it carries its tail signal."
        else:
            it = "Il treno {train} è giunto alle {time} SENZA il segnale di coda."
            en = "Train {train} arrived at {time} WITHOUT its tail signal."
        seen = both(it, en, train=train, time=hhmm(time or 0))
        world.emit(
            "train.tail_checked", (post.id,), seen, train=train, arrived=time is not None, complete=complete, field=True
        )
