"""Putting what the installed rulesets ship into the library, and telling their versions."""

from importlib.metadata import entry_points

from game.base.errors import InputError
from game.base.model import FieldError
from game.base.text import msg
from game.content.procedures import check_procedure, shipped_procedures
from game.rules.hooks import GROUP
from game.rules.registry import Kit, Registry
from game.store.errors import StoreError
from game.store.library import Library


def install_rulesets(registry: Registry, library: Library) -> None:
    """A ruleset whose procedures are broken is dropped from the registry, which names it."""
    for ruleset in registry.rulesets:
        if all(other is not ruleset for other in registry.rulesets):
            continue
        kit = registry.kit(ruleset.name)
        try:
            library.install(ruleset.name, shipped_procedures(kit), ruleset.weights)
            _check_local_versions(kit, library)
        except StoreError:
            raise
        except Exception as error:
            registry.drop(ruleset.name, error)


def plugin_versions(kit: Kit) -> dict[str, str | None]:
    """The package and version behind each of the kit's rulesets; None for one that no package installed."""
    packages = {p.module: f"{p.dist.name} {p.dist.version}" for p in entry_points(group=GROUP) if p.dist is not None}
    plugins = [hook.plugin for hook in reversed(kit.hook.vialibera_ruleset.get_hookimpls())]
    return {
        ruleset.name: packages.get(getattr(plugin, "__module__", None) or getattr(plugin, "__name__", ""))
        for ruleset, plugin in zip(kit.rulesets, plugins, strict=True)
    }


def _check_local_versions(kit: Kit, library: Library) -> None:
    """An upgraded plugin may lack a fact or a deed that a local version relies on."""
    for procedure in library.local_procedures(kit.ruleset.name):
        try:
            check_procedure(procedure, kit)
        except FieldError as error:
            cause = msg("the local version of {name} no longer fits: {cause}", name=procedure.id, cause=error.cause)
            raise InputError(cause) from None
