"""The scenario fields of the shared rules."""

from typing import Annotated

from pydantic import Field

from game.railway import Layout
from game.rules import FieldError, LevelFields, Model, Name, Post, TimeOfDay, both, unknown


class Errand(Model):
    """A dispatch that a post is asked to send."""

    at: TimeOfDay
    sender: Name = Field(alias="from")
    to: Name
    text: Annotated[str, Field(min_length=1, max_length=400)]


class Noise(Model):
    """A digit is misheard in the nth dispatch that a post receives after the start."""

    post: Name
    dispatch: Annotated[int, Field(ge=1)] = 1


class CirculationFields(LevelFields):
    dispatches: tuple[Errand, ...] = ()
    noise: tuple[Noise, ...] = ()

    def posts(self, layout: Layout | None) -> list[Post]:
        if layout is None:
            raise FieldError(both("questo campo è obbligatorio", "this field is required"), "layout")
        return [Post(name, "dm", both("DM di {name}", "DM at {name}", name=name), name) for name in layout.stations]

    def check(self, layout: Layout | None, posts: list[Post]) -> None:
        names = [post.id for post in posts]
        for index, errand in enumerate(self.dispatches):
            if errand.sender not in names:
                raise FieldError(unknown(errand.sender, names), "dispatches", index, "from")
            others = [name for name in names if name != errand.sender]
            if errand.to not in others:
                raise FieldError(unknown(errand.to, others), "dispatches", index, "to")
        for index, noise in enumerate(self.noise):
            if noise.post not in names:
                raise FieldError(unknown(noise.post, names), "noise", index, "post")
