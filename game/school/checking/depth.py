"""How far a check goes."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Depth:
    seeds: int
    """How many are solved for each branch and role."""
    each_branch: bool = True
    """A slip is tried on every branch that offers it, and not only on the first."""
    exhaustive: bool = False
    """A slip is tried each time that its step comes up, ventures are tried too, and a run that may pass is finished."""


QUICK = Depth(seeds=1, each_branch=False)
NORMAL = Depth(seeds=2)
THOROUGH = Depth(seeds=10, exhaustive=True)
