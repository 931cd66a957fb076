"""The telephone line between the posts, and the numbering of their registers (IPC 4/6-7)."""

import re
from dataclasses import dataclass
from typing import Any

from game.rules import Apparatus, Text, World, both, plain
from rulesets.circolazione.fields import CirculationFields
from rulesets.circolazione.formulas import FREE


@dataclass
class Dispatch:
    id: int
    sender: str
    to: str
    text: str
    heard: str
    number: str
    control: str
    """The number that it takes in the receiver's register."""
    repeated: bool = False
    """It has been read back, and the sender's answer is awaited."""
    number_given: str = ""
    accepted: bool = False
    """The receiver has been told that the read-back was right."""
    closed: bool = False
    """The sender has the control number too."""


def meaning(world: World, text: str) -> dict[str, Any]:
    """The formula that a message follows, with its slots. Its `figures` are what no wording may change."""
    figures = " ".join(re.findall(r"\d[\d:/]*|\bNON\b", plain(text)))
    for formula in world.formulas("dispaccio", "voce"):
        slots = formula.read(text)
        if slots is not None:
            formal = formula in world.formulas("dispaccio")
            return {**slots, "formula": formula.id, "formal": formal, "text": text, "figures": figures}
    return {"formula": FREE.id, "formal": False, "text": text, "figures": figures}


class Telephone(Apparatus):
    def __init__(self, world: World) -> None:
        super().__init__(world)
        self.dispatches: list[Dispatch] = []
        self._fields = world.setting.extra(CirculationFields)
        self._registered: dict[str, int] = {}
        self._received: dict[str, int] = {}
        self._meanings: dict[str, dict[str, Any]] = {}
        for index, errand in enumerate(self._fields.dispatches):
            self.later(errand.at, "errand", index)

    def wake(self, kind: str, *args: Any) -> None:
        errand = self._fields.dispatches[args[0]]
        notice = both("C’è un dispaccio da trasmettere a {to}.", "There is a dispatch to send to {to}.", to=errand.to)
        self._ring(errand.sender, "errand", notice, errand=args[0], to=errand.to, **meaning(self.world, errand.text))

    def say(self, sender: str, to: str, text: str) -> None:
        notice = both("{sender}, a voce: {text}", "{sender}, by voice: {text}", sender=sender, text=text)
        self._ring(to, "voice", notice, sender=sender, **meaning(self.world, text))

    def send(self, sender: str, to: str, text: str) -> None:
        heard = self._through_noise(to, text)
        dispatch = Dispatch(len(self.dispatches), sender, to, text, heard, self._number(sender), self._number(to))
        self.dispatches.append(dispatch)
        self._note(sender, "dispatch.sent", dispatch, text, number=dispatch.number)
        self._deliver(
            dispatch,
            "dispatch.received",
            both("Dispaccio da {sender}: {text}", "Dispatch from {sender}: {text}", sender=sender, text=heard),
        )

    def read_back(self, dispatch: Dispatch, text: str, number: str) -> None:
        dispatch.repeated, dispatch.number_given = True, number
        if (text, number) == (dispatch.heard, dispatch.control):
            # IPC 4/6 b ends here for the receiver: the sender's word of confirmation is a stand-in of ours.
            self._note(dispatch.to, "dispatch.collated", dispatch, text)
        words = f"{text} NUMERO DI CONTROLLO {number}" if number else text
        notice = both("{to} ripete: {words}", "{to} reads back: {words}", to=dispatch.to, words=words)
        self._ring(
            dispatch.sender, "dispatch.repeated", notice, dispatch=dispatch.id, text=text, control=number, words=words
        )

    def correct(self, dispatch: Dispatch) -> None:
        dispatch.repeated, dispatch.heard = False, dispatch.text
        notice = both(
            "{sender}: errato, ripeto. {text}",
            "{sender}: wrong, I say again. {text}",
            sender=dispatch.sender,
            text=dispatch.text,
        )
        self._deliver(dispatch, "dispatch.corrected", notice)

    def ask_number(self, dispatch: Dispatch) -> None:
        dispatch.repeated = False
        notice = both(
            "{sender} chiede il numero di controllo.", "{sender} asks for the control number.", sender=dispatch.sender
        )
        self._ring(dispatch.to, "dispatch.number_wanted", notice, dispatch=dispatch.id)

    def confirm(self, dispatch: Dispatch, number: str) -> None:
        """The receiver now acts on what they wrote down, right or wrong. The sender is done only with the number."""
        dispatch.accepted = True
        notice = both("{sender} conferma la ripetizione.", "{sender} confirms the read-back.", sender=dispatch.sender)
        self._note(dispatch.to, "dispatch.accepted", dispatch, dispatch.heard, notice)
        if number and number == dispatch.number_given:
            dispatch.closed = True
            self._note(dispatch.sender, "dispatch.closed", dispatch, dispatch.text, control=number)

    def _deliver(self, dispatch: Dispatch, kind: str, notice: Text) -> None:
        numbers = {"number": dispatch.number, "control": dispatch.control}
        self._note(dispatch.to, kind, dispatch, dispatch.heard, notice, sound="telephone", **numbers)

    def _note(
        self, post: str, kind: str, dispatch: Dispatch, text: str, notice: Text | None = None, **more: Any
    ) -> None:
        parties = {"dispatch": dispatch.id, "sender": dispatch.sender, "to": dispatch.to}
        if text not in self._meanings:
            self._meanings[text] = meaning(self.world, text)
        self.world.emit(kind, (post,), notice, **self._meanings[text], **parties, **more)

    def _ring(self, post: str, kind: str, notice: Text, **data: Any) -> None:
        self.world.emit(kind, (post,), notice, sound="telephone", **data)

    def _number(self, post: str) -> str:
        """The register's progressive number, and a random one that the other end cannot know beforehand (IPC 4/7)."""
        count = self._registered[post] = self._registered.get(post, self.world.draw(f"register/{post}", 3, 40)) + 1
        return f"{count:02}/{self.world.draw(f'random/{post}/{count}', 1, 99):02}"

    def _through_noise(self, to: str, text: str) -> str:
        if self.world.now < self.world.setting.start:
            return text
        count = self._received[to] = self._received.get(to, 0) + 1
        figure = re.search(r"\d{3,}", text) or re.search(r"\d+", text)
        if figure is None or not any((noise.post, noise.dispatch) == (to, count) for noise in self._fields.noise):
            return text
        at = self.world.draw(f"noise/{to}/{count}", max(figure.start(), figure.end() - 2), figure.end() - 1)
        return f"{text[:at]}{(int(text[at]) + 2 * self.world.draw(f'noise/{to}', 1, 4)) % 10}{text[at + 1 :]}"
