"""People, their attempts and their reports. The window and the command line both go through `School`."""

from game.school.attempt import Attempt
from game.school.exercise import Exercise, fresh_seed
from game.school.school import School
from game.store.attempts import AttemptSummary
from game.store.people import Person, Role

__all__ = ["Attempt", "AttemptSummary", "Exercise", "Person", "Role", "School", "fresh_seed"]
