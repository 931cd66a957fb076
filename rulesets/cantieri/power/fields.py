"""The scenario field for work that needs the contact line dead."""

from typing import Annotated

from pydantic import Field

from game.railway import Layout
from game.rules import FieldError, LevelFields, Model, Name, Post, both
from rulesets.cantieri.site.fields import ORGANISER

POWER_AGENT = "agente-te"


class PowerPlan(Model):
    agent: Name
    """The maintenance agent who is qualified to exchange the power-off forms."""
    contractor: Name | None = None
    lingers: Annotated[int, Field(ge=0, le=120)] = 5
    """Minutes for which the contractor's people stay at the wire after the gang has cleared."""


class PowerFields(LevelFields):
    power_off: PowerPlan | None = None

    def posts(self, layout: Layout | None) -> list[Post]:
        if self.power_off is None:
            return []
        name = self.power_off.agent
        return [Post(name, POWER_AGENT, both("{name}, agente TE", "{name}, overhead line agent", name=name))]

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        if self.power_off is not None and all(post.kind != ORGANISER for post in posts):
            raise FieldError(both("serve anche il campo «site»", "“site” is needed too"), "power_off")
