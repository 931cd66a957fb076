"""The sequence being keyed, from clicks and from the computer's keyboard."""

from dataclasses import dataclass, field

from game.rules.view import Keypad

LONGEST = 24


@dataclass
class Keying:
    keys: list[str] = field(default_factory=list)
    typed: str = ""
    """Letters that do not yet name a key."""

    @property
    def text(self) -> str:
        words: list[str] = []
        for key in self.keys:
            if words and key.isdigit() and words[-1].isdigit():
                words[-1] += key
            else:
                words.append(key)
        return " ".join(words)

    def press(self, keypad: Keypad, label: str) -> None:
        self._settle(keypad)
        self.typed = ""
        if len(self.keys) < LONGEST:
            self.keys.append(label)

    def erase(self) -> None:
        if self.typed:
            self.typed = self.typed[:-1]
        elif self.keys:
            self.keys.pop()

    def clear(self) -> None:
        self.keys, self.typed = [], ""

    def write(self, keypad: Keypad, text: str) -> None:
        """A key is pressed as soon as the letters can mean no other. Letters that fit none stay, to be seen."""
        for letter in text.lower():
            if not _starting(keypad, self.typed + letter):
                self._settle(keypad)
            if not letter.isspace() and len(self.typed) < LONGEST:
                self.typed += letter
            if _starting(keypad, self.typed) == [self.typed]:
                self._settle(keypad)

    def is_stuck(self, keypad: Keypad) -> bool:
        return not _starting(keypad, self.typed)

    def line(self, keypad: Keypad) -> str | None:
        """What the enter key sends; None if the letters typed last name no key."""
        self._settle(keypad)
        if self.typed not in ("", keypad.enter.lower()):
            return None
        return " ".join(filter(None, (keypad.channel, self.text, keypad.enter)))

    def fill(self, keypad: Keypad, content: str) -> None:
        words = content.removesuffix(keypad.enter).split()
        self.keys, self.typed = [key for word in words for key in (word if word.isdigit() else [word])], ""

    def _settle(self, keypad: Keypad) -> None:
        labels = (key.label for key in keypad.keys if key.label not in (keypad.enter, keypad.erase))
        label = next((label for label in labels if label.lower() == self.typed), None)
        if label is not None and len(self.keys) < LONGEST:
            self.keys.append(label)
            self.typed = ""


def _starting(keypad: Keypad, letters: str) -> list[str]:
    labels = (key.label.lower() for key in keypad.keys if key.label != keypad.erase)
    return [label for label in labels if label.startswith(letters)]
