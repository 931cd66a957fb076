"""The function keyboard's route and points commands. The real route keys are not in our sources: these stand in."""

import re
from dataclasses import replace
from functools import cache

from game.railway import Route, Station
from game.rules import Command, Fields, Key, Keypad, Post, Text, Tone, World, both

_WORD = re.compile(r"INV|(?:VIII|VII|VI|III|II)(?!NV)|IV|IT|DEV|FS|BL|RC|CS|TB|PB|A|I|[0-9]{1,6}|\S")


def key_words(content: str) -> str:
    """A key sequence in capitals with single spaces, however it was spaced or cased."""
    return " ".join(_WORD.findall(re.sub(r"[(),.;-]", " ", content.upper())))


class _RouteKeys(Command):
    channel, source = "tasti", "RCT 5/3"
    illustrative, needs_reason = True, False
    ending = "INV"

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        keyed = re.fullmatch(rf"IT (\w+) (\w+) {self.ending}", key_words(content))
        if keyed is None or post.kind != "dm":
            return None
        return _fields(world.railway.layout.route(post.id, keyed[1], keyed[2]))

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return f"It {self.route(world, fields).name.replace('-', ' ')} {self.ending}"

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        if fields["route"] is None:
            return both("Questo itinerario non esiste.", "There is no such route.")
        return self.obstacle(world, self.route(world, fields))

    def obstacle(self, world: World, route: Route) -> Text | None:
        raise NotImplementedError

    @staticmethod
    def route(world: World, fields: Fields) -> Route:
        return world.railway.layout.routes[fields["route"]]


def _fields(route: Route | None) -> Fields:
    if route is None:
        return {"route": None}
    movement = "arrivo" if route.arrival else "partenza"
    return {
        "route": route.id,
        "movement": movement,
        "track": route.track,
        "line": route.line,
        "way": int(route.direction),
    }


class SetRoute(_RouteKeys):
    kind = "route.command"

    def obstacle(self, world: World, route: Route) -> Text | None:
        return world.railway.refuse_route(route)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.railway.set_route(self.route(world, fields))


class CancelRoute(_RouteKeys):
    kind, ending = "route.cancel", "A INV"

    def obstacle(self, world: World, route: Route) -> Text | None:
        return world.railway.refuse_cancel(route)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.railway.cancel_route(self.route(world, fields))


class MovePoints(Command):
    kind, channel, source = "points.move", "tasti", "RCT 4/3"
    illustrative, needs_reason = True, False

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        keyed = re.fullmatch(r"DEV ([0-9]+) INV", key_words(content))
        return {"points": f"{int(keyed[1]):02}"} if keyed and post.kind == "dm" else None

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return f"Dev {fields['points']} INV"

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        machine = f"{post.id}:{fields['points']}"
        if machine not in world.railway.layout.machines:
            return both("Questo deviatoio non esiste.", "There are no such points.")
        return world.railway.refuse_points(post.id, machine)

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.railway.move_points(post.id, f"{post.id}:{fields['points']}")


def keypad(station: Station) -> Keypad:
    """A copy, which the rulesets above may add to."""
    kept = _keypad(tuple(station.tracks))
    return replace(kept, keys=list(kept.keys), help=list(kept.help))


@cache
def _keypad(tracks: tuple[str, ...]) -> Keypad:
    # More than four keys do not fit beside the digits, and get a row of their own.
    row, span = (1, 4 / len(tracks)) if len(tracks) <= 4 else (4, min(1, 7.2 / len(tracks)))
    digits = [
        Key(str(n), both("Cifra {n}", "Digit {n}", n=n), 4.2 + (n - 1) % 3, 2 - (n - 1) // 3) for n in range(1, 10)
    ]
    return Keypad(
        both("Tastiera funzionale", "Function keyboard"),
        "tasti",
        "INV",
        "Canc",
        [
            Key("It", both("Itinerario", "Route"), 0, 0, 2),
            Key("Dev", both("Deviatoio", "Points"), 2, 0, 2),
            Key("A", both("Annullamento", "Cancel"), 0, 2, 4),
            Key("Canc", both("Cancella l’ultimo tasto", "Take back the last key"), 0, 3, 4),
            *(
                Key(track, both("Binario {track}", "Track {track}", track=track), index * span, row, span)
                for index, track in enumerate(tracks)
            ),
            *digits,
            Key("0", both("Cifra {n}", "Digit {n}", n=0), 4.2, 3),
            Key("INV", both("Invia il comando", "Send the command"), 5.2, 3, 2, Tone.GREEN),
        ],
        [
            both(
                "It 1 II INV: arrivo dallo scudetto 1 al binario II (illustrativo)",
                "It 1 II INV: arrival from shield 1 to track II (illustrative)",
            ),
            both(
                "It II 3 INV: partenza dal binario II allo scudetto 3 (illustrativo)",
                "It II 3 INV: departure from track II to shield 3 (illustrative)",
            ),
            both(
                "It 1 II A INV: annulla l’itinerario (illustrativo)", "It 1 II A INV: cancel the route (illustrative)"
            ),
            both("Dev 01 INV: manovra il deviatoio 01 (illustrativo)", "Dev 01 INV: throw points 01 (illustrative)"),
        ],
    )
