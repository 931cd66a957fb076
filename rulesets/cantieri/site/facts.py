"""Facts about the gang and the trains at the site."""

from game.rules import Knowledge
from rulesets.cantieri.site import plan_facts
from rulesets.cantieri.site.memory import OnSite


def gang_working(known: Knowledge) -> bool:
    """The gang is at work and has not been told to clear."""
    return known.recall(OnSite).working


def gang_on_track(known: Knowledge) -> bool:
    """People or plant are on the track, working or still clearing."""
    return known.recall(OnSite).on_track


def work_started(known: Knowledge) -> int | None:
    """When the gang first went onto the track."""
    return known.recall(OnSite).started_at


def work_finished(known: Knowledge) -> int | None:
    """When the work was done and the track clear."""
    return known.recall(OnSite).finished_at


def train_signalled(known: Knowledge) -> bool:
    """A train for which the gang had to clear has not passed yet."""
    return bool(known.recall(OnSite).warnings)


def seen_to_pass(known: Knowledge, train: str | None) -> int | None:
    """When I saw this train pass the site."""
    return known.recall(OnSite).passed.get(train or "")


def i_signalled(known: Knowledge, train: str) -> bool:
    """I have given the signal for this train."""
    return train in known.recall(OnSite).signalled


def cut_off(known: Knowledge) -> bool:
    """I am a lookout and have lost sight of the next person towards the site."""
    return known.recall(OnSite).cut_off


def showing_stop(known: Knowledge) -> bool:
    """I am showing a stop signal by hand."""
    return known.recall(OnSite).stopping


def parallel_running(known: Knowledge) -> bool:
    """On this line trains may run side by side in one direction."""
    return known.layout.working == "parallel"


def unsafe_sites(known: Knowledge) -> list[str]:
    """One entry while the gang works on and the chain of lookouts no longer serves."""
    site = known.recall(OnSite)
    return ["site"] if site.working and not plan_facts.chain_whole(known) else []
