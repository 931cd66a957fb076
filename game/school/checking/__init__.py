"""Checking that level files can be read, and that a scenario is fair."""

from game.school.checking.depth import NORMAL, QUICK, THOROUGH, Depth
from game.school.checking.files import Check, Checked, check_file, files_to_check
from game.school.checking.problems import Flaw, Unfair
from game.school.checking.reading import FileKind

__all__ = [
    "NORMAL",
    "QUICK",
    "THOROUGH",
    "Check",
    "Checked",
    "Depth",
    "FileKind",
    "Flaw",
    "Unfair",
    "check_file",
    "files_to_check",
]
