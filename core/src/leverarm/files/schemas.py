"""JSON Schemas of the job file and of the results, generated from the classes."""

import inspect
from collections.abc import Mapping, Sequence
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

import attrs

from leverarm.files.trees import OPTIONAL
from leverarm.model.bar_sizes import NOTATIONS
from leverarm.model.declared import Option, declared_fields
from leverarm.model.fields import Field
from leverarm.model.job import FORMAT, Job
from leverarm.model.loads import SUPPORTS, ForceCase
from leverarm.model.materials import Concrete, Material, Steel
from leverarm.model.member import Member
from leverarm.model.reinforcement import Layer, Preferences, Stirrups
from leverarm.model.sections import SHAPES, Section
from leverarm.plugins.registry import Registry, extensions_of, inputs_in
from leverarm.results import Comparison, Result, Status
from leverarm.units.dimensions import RATIO

Schema = dict[str, Any]
_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_TEXT = {"type": "string"}
_QUANTITY: Schema = {
    "anyOf": [{"type": "string", "description": 'A number and its unit, such as "300 mm"'}, {"const": 0}]
}
_SIMPLE = {str: "string", bool: "boolean", int: "integer", float: "number", NoneType: "null"}
_BY_NAME: dict[str, Schema] = {
    "support": {"enum": list(SUPPORTS)},
    "bar_notation": {"enum": [*NOTATIONS, None]},
    "cylinder_to_cube": {"type": "number"},
}
_HAVE_A_SHORT_FORM = (Layer, Stirrups, Concrete, Steel)


def job_schema(registry: Registry) -> Schema:
    """With the roles, inputs, shapes, materials and objectives of the registry's plugins."""
    writer = _Writer(registry)
    job = writer.record(Job)
    properties = job["properties"]
    properties["code"] = {"anyOf": [_TEXT, properties.pop("codes")]}
    properties |= {"format": {"const": FORMAT}, "$schema": _TEXT, "options": {"type": "object"}}
    properties |= {"preferences": writer.of(Preferences), "bar_notation": _BY_NAME["bar_notation"]}
    return {"$schema": _DIALECT, "title": "Leverarm job file", **job, "$defs": writer.definitions}


def results_schema(registry: Registry) -> Schema:
    """Of the document that `--json` prints."""
    writer = _Writer(registry)
    properties = {"format": {"const": FORMAT}, "status": writer.of(Status), "results": writer.of(tuple[Result, ...])}
    optional = {"comparisons": writer.of(tuple[Comparison, ...]), "notices": writer.of(tuple[str, ...])}
    document = {"type": "object", "properties": properties | optional, "required": list(properties)}
    return {"$schema": _DIALECT, "title": "Leverarm results", **document, "$defs": writer.definitions}


def _option(option: Option) -> Schema:
    if option.label is None:
        return {"description": option.help} | (
            {"enum": list(option.choices)} if option.choices else {"type": "boolean"}
        )
    number: Schema = {"type": "number", "minimum": option.low, "maximum": option.high}
    return {"description": option.help} | (number if option.label.dimension == RATIO else _QUANTITY)


def _declared(cls: type, key: str, name: str) -> Schema:
    """Of a plugin's shape or material."""
    declared = declared_fields(cls)
    return {
        "description": inspect.cleandoc(cls.__doc__ or ""),
        "type": "object",
        "properties": {key: {"const": name}} | {field: _option(option) for field, option in declared.items()},
        "required": [key, *(field for field, option in declared.items() if option.default is None)],
        "additionalProperties": False,
    }


class _Writer:
    """Writes the schemas of classes, and gathers those that others refer to."""

    def __init__(self, registry: Registry) -> None:
        self.definitions: dict[str, Schema] = {}
        self._plugins = extensions_of(registry)
        inputs = {name: _option(declared.option) for name, declared in inputs_in(registry).items()}
        self._by_name: dict[str, Schema] = _BY_NAME | {
            "role": {"enum": list(self._plugins.kinds)},
            "objective": {"enum": list(self._plugins.objectives)},
            "inputs": {"type": "object", "properties": inputs, "additionalProperties": False},
        }

    def record(self, cls: type) -> Schema:
        """Input is closed, so that a misspelt key shows. Results are open, as later releases add to them."""
        is_input = cls.__module__.startswith(Member.__module__.rpartition(".")[0])
        fields = [f for f in attrs.fields(cls) if f.name[0] != "_" and (cls, f.name) != (Comparison, "results")]
        properties = {field.name: self._field(field, is_input) for field in fields}
        required = [f.name for f in fields if (f.default is attrs.NOTHING if is_input else f.name not in OPTIONAL)]
        if cls is ForceCase:
            del properties["own"]
            properties |= {name: _QUANTITY for kind in self._plugins.kinds.values() for name in kind.forces}
        if issubclass(cls, Section):
            properties, required = {"shape": {"const": cls.shape}, **properties}, ["shape", *required]
        described = {"description": inspect.cleandoc(cls.__doc__)} if cls.__doc__ else {}
        schema = {**described, "type": "object", "properties": properties, "required": required}
        return schema | {"additionalProperties": False} if is_input else schema

    def _field(self, field: Field, is_input: bool) -> Schema:
        if field.name in self._by_name:
            return self._by_name[field.name]
        if Material in (field.type, *get_args(field.type)):
            usual = Concrete if field.name == "concrete" else Steel
            named = (x for x in self._plugins.materials.values() if x.stands_for == usual.__name__.lower())
            others = [_declared(cls, "material", cls.material) for cls in named]
            return {"anyOf": [self.of(usual), *others]} if others else self.of(usual)
        return self.of(field.type, is_input)

    def of(self, kind: Any, is_input: bool = False) -> Schema:
        """The schema of a type."""
        origin, arguments = get_origin(kind), get_args(kind)
        if kind is Section:
            named = (_declared(cls, "shape", name) for name, cls in self._plugins.shapes.items())
            return {"oneOf": [*map(self.of, SHAPES.values()), *named]}
        if origin in (Union, UnionType):
            options = [self.of(x, is_input) for x in arguments if not (is_input and x is NoneType)]
            return options[0] if len(options) == 1 else {"anyOf": options}
        if origin is Literal:
            return {"enum": list(arguments)}
        if origin in (tuple, Sequence):
            array = {"type": "array", "items": self.of(arguments[0], is_input)}
            return {"anyOf": [array, array["items"]]} if is_input and arguments[0] is Layer else array
        if origin is Mapping:
            return {"type": "object"} | ({} if is_input else {"additionalProperties": self.of(arguments[1])})
        if kind in _SIMPLE:
            return _QUANTITY if is_input and kind is float else {"type": _SIMPLE[kind]}
        if kind.__name__ not in self.definitions:
            record = self.record(kind)
            self.definitions[kind.__name__] = {"anyOf": [_TEXT, record]} if kind in _HAVE_A_SHORT_FORM else record
        return {"$ref": f"#/$defs/{kind.__name__}"}
