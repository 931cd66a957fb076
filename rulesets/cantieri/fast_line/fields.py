"""The scenario fields of work on a fast line."""

from typing import Annotated

from pydantic import Field

from game.railway import Layout
from game.rules import FieldError, Kilometre, LevelFields, Model, Name, Post, both, fold
from rulesets.cantieri.decisions import LOOKOUT_SPEED
from rulesets.cantieri.site.fields import ORGANISER

OPERATOR, NEIGHBOUR = "operatore-rbc", "altro-cantiere"
RBC = "Operatore RBC"


class OtherGang(Model):
    """It comes onto the work track within the organiser's cut, once the organiser's own gang has started."""

    name: Name
    km: Kilometre
    stays: Annotated[int, Field(ge=0, le=600)]
    """Minutes for which it works on after the organiser's gang has finished."""


class FastLineFields(LevelFields):
    other_gangs: Annotated[tuple[OtherGang, ...], Field(max_length=4)] = ()

    def posts(self, layout: Layout | None) -> list[Post]:
        posts = [Post(gang.name, NEIGHBOUR, both("{name}", "{name}", name=gang.name)) for gang in self.other_gangs]
        if layout is not None and layout.block == "radio" and layout.speed > LOOKOUT_SPEED:
            posts.append(Post(RBC, OPERATOR, both("Operatore RBC", "RBC operator")))
        return posts

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        if not self.other_gangs:
            return
        if layout is None or layout.speed <= LOOKOUT_SPEED or all(post.kind != ORGANISER for post in posts):
            cause = both("serve «site», su una linea oltre i 160 km/h", "“site” is needed, on a line above 160 km/h")
            raise FieldError(cause, "other_gangs")
        if len({fold(post.id) for post in posts}) < len(posts):
            raise FieldError(both("ogni nome deve essere diverso", "every name must be different"), "other_gangs")
