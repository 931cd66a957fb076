"""What the tests of the lineside scenarios share."""

from tests.support import Trainee, exercise, roots, seeds_of


def drawn(level, branch, field, pace=20, **wanted):
    """A trainee on the first seed of this branch whose level field holds these values."""
    name = f"cantieri/{level}"
    for seed in seeds_of(name, branch):
        one = exercise(name, seed)
        if wanted.items() <= one.setting.document["scenario"][field].items():
            return Trainee(one, pace)
    raise AssertionError("seeds never run out")


def judged(trainee, stop=True):
    """The root findings, and each incident as (is it harm, what)."""
    verdict = trainee.verdict(stop)
    return roots(verdict), [(incident.harm, incident.kind) for incident in verdict.incidents]


def accepted(trainee, *lines):
    for line in lines:
        assert trainee.do(line) is None, line
