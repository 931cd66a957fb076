"""The four questions that start a scenario."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from game.base.i18n import _
from game.content.document import Mapping
from game.rules.setting import Post
from game.school.authoring.saving import own_folder
from game.school.authoring.scenario.outline import Outline
from game.school.authoring.scenario.review import Review
from game.school.authoring.scenario.starting import new_scenario
from game.school.checking import FileKind
from game.ui.widgets.blocks import Block, spaced
from game.ui.widgets.control import Action
from game.ui.widgets.entry import Entry
from game.ui.widgets.field import field
from game.ui.widgets.form import control, labelled
from game.ui.widgets.select import Option, select
from game.ui.widgets.sheet import Sheet
from game.ui.widgets.stage import Stage

if TYPE_CHECKING:
    from game.ui.studio.home import StudioScreen


def ask_new(studio: "StudioScreen") -> None:
    if studio.app.school.registry.rulesets:
        studio.app.stage.open(NewScenario(studio), "title")


class NewScenario(Sheet):
    def __init__(self, studio: "StudioScreen") -> None:
        super().__init__(_("New scenario"), 600, 470)
        self._studio, self._registry = studio, studio.app.school.registry
        self._name = Entry(limit=120)
        layouts = [item for item in studio.shelf.items(FileKind.LAYOUT) if item.problem is None]
        self._layouts = [*(Option(item.id, str(item.title)) for item in layouts), Option("", _("No layout"))]
        self._chosen = {"ruleset": self._registry.rulesets[0].name, "layout": self._layouts[0].value, "post": ""}
        self._posts: list[Post] = []
        self._pick("post", "")

    def blocks(self, stage: Stage, width: float) -> list[Block]:
        def chooser(name: str, label: str, options: list[Option]) -> Block:
            pick: Callable[[str], None] = partial(self._pick, name)
            box = control(width, lambda rect: select(stage, name, rect, options, self._chosen[name], pick))
            return labelled(stage, label, width, box).block

        title = control(width, lambda rect: field(stage, "title", rect, self._name, partial(self._create, stage)))
        rows = [
            labelled(stage, _("Title"), width, title).block,
            chooser("ruleset", _("Rules"), [Option(one.name, str(one.title)) for one in self._registry.rulesets]),
            chooser("layout", _("Layout"), self._layouts),
            chooser("post", _("The trainee’s post"), [Option(post.id, str(post.title)) for post in self._posts]),
        ]
        return spaced(rows, 14)

    def main(self, stage: Stage) -> tuple[str, Action | None]:
        return _("Create"), partial(self._create, stage) if self._name.text.strip() else None

    def _pick(self, name: str, value: str) -> None:
        self._chosen[name] = value
        outline, data = Outline(self._registry, self._registry.kit(self._chosen["ruleset"])), Mapping(("", 1))
        data.put("layout", self._chosen["layout"], data.origin)
        self._posts = Review(self._studio.shelf.catalogue, outline, data, own_folder() / "scenarios/new/new").posts
        if self._posts and all(post.id != self._chosen["post"] for post in self._posts):
            self._chosen["post"] = self._posts[len(self._posts) // 2].id

    def _create(self, stage: Stage) -> None:
        if title := self._name.text.strip():
            ruleset, post = (
                self._chosen["ruleset"],
                next((p for p in self._posts if p.id == self._chosen["post"]), None),
            )
            data = new_scenario(title, self._registry.kit(ruleset), self._chosen["layout"] or None, post)
            self._studio.edit(self._studio.shelf.new(title, data, ruleset))
