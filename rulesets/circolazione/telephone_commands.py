"""Speaking, sending a dispatch, reading it back and answering the read-back."""

import re

from game.rules import Command, Fields, Post, Text, World, both, fold, plain, same_words, unknown
from rulesets.circolazione.formulas import ASK_NUMBER, CONFIRM, CORRECT, FREE
from rulesets.circolazione.telephone import Dispatch, Telephone, meaning

_NUMBER_LAST = re.compile(
    r"(?:\b(?:numero|nr?|controllo)\b\W*(?:di\W+)?)*(?:(?<![\d:.])(\d{1,4}) ?/ ?(\d\d?))?\W*$", re.IGNORECASE
)


class _Call(Command):
    """`Recipient: words`."""

    source = "IPC 4/6"
    needs_reason = False

    def read(self, world: World, post: Post, content: str) -> Fields | None:
        name, colon, words = content.partition(":")
        if not colon or not fold(words):
            return None
        names = {fold(prefix + other.id): other.id for other in world.setting.posts for prefix in ("", "DM", "DM di")}
        to = names.get(fold(name), name.strip())
        fields = self.understand(world, post, to, words.strip())
        return None if fields is None else {**fields, "to": to}

    def understand(self, world: World, post: Post, to: str, words: str) -> Fields | None:
        raise NotImplementedError

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        others = [other.id for other in world.setting.posts if other != post]
        return None if fields["to"] in others else unknown(fields["to"], others)


class Say(_Call):
    kind, channel = "message", "voce"

    def understand(self, world: World, post: Post, to: str, words: str) -> Fields | None:
        return meaning(world, words)

    def write(self, world: World, post: Post, fields: Fields) -> str:
        formula = next((f for f in world.formulas("dispaccio", "voce") if f.id == fields.get("formula")), FREE)
        return f"{fields['to']}: {fields['text'] if formula is FREE else formula.write(fields)}"

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Telephone).say(post.id, fields["to"], fields["text"])


class SendDispatch(Say):
    channel = "dispaccio"

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Telephone).send(post.id, fields["to"], fields["text"])


def _split_number(words: str) -> tuple[str, str]:
    """The words, and the control number that ends them, if any."""
    last = _NUMBER_LAST.search(words)
    assert last is not None
    return words[: last.start()].strip(" ,.;-"), f"{int(last[1]):02}/{int(last[2]):02}" if last[1] else ""


class _Collation(_Call):
    channel = "collaziona"
    nothing_waiting: Text

    def refuse(self, world: World, post: Post, fields: Fields) -> Text | None:
        return super().refuse(world, post, fields) or (self.nothing_waiting if fields["dispatch"] is None else None)

    @staticmethod
    def subject(world: World, fields: Fields) -> Dispatch:
        dispatch: Dispatch = world.get(Telephone).dispatches[fields["dispatch"]]
        return dispatch


class ReadBack(_Collation):
    kind = "dispatch.read_back"
    nothing_waiting = both("Non c’è alcun dispaccio da ripetere.", "There is no dispatch to read back.")

    def understand(self, world: World, post: Post, to: str, words: str) -> Fields | None:
        text, number = _split_number(words)
        waiting = [d for d in world.get(Telephone).dispatches if (d.sender, d.to) == (to, post.id) and not d.repeated]
        dispatch = min(waiting, key=lambda d: (d.control != number, not same_words(d.heard, text)), default=None)
        if dispatch is None:
            return {"dispatch": None}
        # Once asked for the missing number, the receiver need only give that.
        only_number = not text and self._asked_for_number(world, dispatch)
        faithful = only_number or same_words(dispatch.heard, text)
        return {"dispatch": dispatch.id, "text": dispatch.heard if faithful else text, "number": number}

    def write(self, world: World, post: Post, fields: Fields) -> str:
        number = f" NUMERO DI CONTROLLO {fields['number']}" if fields["number"] else ""
        return f"{self.subject(world, fields).sender}: {fields['text']}{number}"

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Telephone).read_back(self.subject(world, fields), fields["text"], fields["number"])

    @staticmethod
    def _asked_for_number(world: World, dispatch: Dispatch) -> bool:
        return any(e.kind == "dispatch.number_wanted" and e["dispatch"] == dispatch.id for e in world.events)


class _Answer(_Collation):
    """The sender's answer. It goes to the read-back whose number it quotes, or else to the oldest."""

    nothing_waiting = both("Non c’è alcuna ripetizione cui rispondere.", "There is no read-back to answer.")
    openings: tuple[str, ...]
    wording = CORRECT

    def understand(self, world: World, post: Post, to: str, words: str) -> Fields | None:
        text, number = _split_number(words)
        if plain(text) not in self.openings or (number and not text):
            return None
        mine = (d for d in world.get(Telephone).dispatches if (d.sender, d.to) == (post.id, to))
        waiting = [dispatch for dispatch in mine if dispatch.repeated and not dispatch.closed]
        dispatch = min(waiting, key=lambda d: bool(number) and d.number_given != number, default=None)
        return {"dispatch": None if dispatch is None else dispatch.id, "number": number}

    def write(self, world: World, post: Post, fields: Fields) -> str:
        return f"{self.subject(world, fields).to}: {self.wording.write({'numero': fields.get('number')})}"


class Confirm(_Answer):
    kind, wording = "dispatch.confirm", CONFIRM
    openings = ("CONFERMO", "ESATTO", "CORRETTO", "GIUSTO", "STA BENE", "VA BENE", "OK", "SI")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Telephone).confirm(self.subject(world, fields), fields["number"])


class Correct(_Answer):
    kind, wording = "dispatch.correct", CORRECT
    openings = ("ERRATO",)

    def understand(self, world: World, post: Post, to: str, words: str) -> Fields | None:
        """Whatever follows the first word, the dispatch is given again as it was registered."""
        denies = plain(words).split()[:1] in (["ERRATO"], ["SBAGLIATO"], ["NO"])
        return super().understand(world, post, to, "ERRATO") if denies else None

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Telephone).correct(self.subject(world, fields))


class AskNumber(_Answer):
    kind, wording = "dispatch.ask_number", ASK_NUMBER
    openings = ("", "DATE", "DATE IL", "DAMMI IL", "MANCA", "MANCA IL")

    def perform(self, world: World, post: Post, fields: Fields) -> None:
        world.get(Telephone).ask_number(self.subject(world, fields))
