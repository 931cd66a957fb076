"""The working desk, drawn from a `Desk` whichever ruleset filled it."""
