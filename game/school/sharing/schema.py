"""The JSON Schemas of scenario and layout files, for editors. `vialibera check` knows more than they can."""

from game.content.scenario import ExamUse, Heading, Scenario
from game.content.validation import field_names
from game.railway.plan import LayoutPlan
from game.rules.registry import Registry
from game.school.sharing.shapes import Schema, Shapes, ref, required_in

_DRAFT = "http://json-schema.org/draft-07/schema#"


def layout_schema() -> Schema:
    shapes = Shapes(variables=False)
    fields = shapes.fields(shapes.properties(LayoutPlan), required_in(LayoutPlan))
    return {"$schema": _DRAFT, "title": "Via Libera layout", **fields, "definitions": shapes.definitions}


def scenario_schema(registry: Registry) -> Schema:
    shapes = Shapes(variables=True)
    kits = {ruleset.name: registry.kit(ruleset.name) for ruleset in registry.rulesets}
    forms = {name: [shape] for name, shape in shapes.properties(Scenario).items()}
    for model in (model for kit in kits.values() for model in kit.level_fields):
        for name, shape in shapes.properties(model).items():
            # A branch may supply the rest of a group.
            shape.pop("required", None)
            if shape not in forms.setdefault(name, []):
                forms[name].append(shape)
    fields = {name: options[0] if len(options) == 1 else {"anyOf": options} for name, options in forms.items()}
    fixed = [name for name in field_names(Heading) if name not in field_names(ExamUse)]
    branch = shapes.fields({name: {"$ref": f"#/properties/{name}"} for name in fields if name not in fixed})
    fields |= {
        "ruleset": {"enum": list(kits)},
        "line": shapes.fields(shapes.properties(LayoutPlan)),
        "branches": {"type": "object", "additionalProperties": ref("branch")},
    }
    rules: list[Schema] = [{"if": {"required": ["branches"]}, "else": {"required": required_in(Scenario)}}]
    for name, kit in kits.items():
        own = field_names(Scenario) + [field for model in kit.level_fields for field in field_names(model)]
        only = {"propertyNames": {"not": {"enum": others}}} if (others := [f for f in fields if f not in own]) else {}
        then = {**only, "properties": {"branches": {"additionalProperties": only}}}
        rules.append({"if": {"properties": {"ruleset": {"const": name}}, "required": ["ruleset"]}, "then": then})
    return {
        "$schema": _DRAFT,
        "title": "Via Libera scenario",
        **shapes.fields(fields, required_in(Heading)),
        "allOf": rules,
        "definitions": {**shapes.definitions, "branch": branch},
    }
