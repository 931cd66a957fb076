"""Every table. A change here needs a migration; a test holds the two together."""

from game.store.tables import attempts, exams, local, people, procedures
from game.store.tables.base import Row

__all__ = ["Row", "attempts", "exams", "local", "people", "procedures"]
