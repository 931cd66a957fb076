"""What the window calls the modes."""

from game.base.text import msg
from game.play.session import Mode

MODES = {Mode.DEMONSTRATION: msg("Demonstration"), Mode.GUIDED: msg("Guided"), Mode.PRACTICE: msg("Practice")}
MODE_NOTES = {
    Mode.DEMONSTRATION: msg("The program works the desk, and explains each step."),
    Mode.GUIDED: msg("You work the desk, with the next step and its reason in view."),
    Mode.PRACTICE: msg("You work the desk alone. Hints cost points."),
}
