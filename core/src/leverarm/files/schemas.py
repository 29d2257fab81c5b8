"""JSON Schemas of the job file and of the results, generated from the classes."""

import inspect
from collections.abc import Mapping, Sequence
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

import attrs

from leverarm.files.trees import OPTIONAL
from leverarm.model.bar_sizes import NOTATIONS
from leverarm.model.job import FORMAT, Job
from leverarm.model.loads import SUPPORTS
from leverarm.model.materials import Concrete, Material, Steel
from leverarm.model.member import ROLES, Member
from leverarm.model.reinforcement import Layer, Preferences, Stirrups
from leverarm.model.sections import SHAPES, Section
from leverarm.results import Comparison, Result, Status

Schema = dict[str, Any]
_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_TEXT = {"type": "string"}
_QUANTITY = {"anyOf": [{"type": "string", "description": 'A number and its unit, such as "300 mm"'}, {"const": 0}]}
_SIMPLE = {str: "string", bool: "boolean", int: "integer", float: "number", NoneType: "null"}
_BY_NAME: dict[str, Schema] = {
    "role": {"enum": list(ROLES)},
    "support": {"enum": list(SUPPORTS)},
    "bar_notation": {"enum": [*NOTATIONS, None]},
    "cylinder_to_cube": {"type": "number"},
}
_HAVE_A_SHORT_FORM = (Layer, Stirrups, Concrete, Steel)


def job_schema() -> Schema:
    writer = _Writer()
    job = writer.record(Job)
    properties = job["properties"]
    properties["code"] = {"anyOf": [_TEXT, properties.pop("codes")]}
    properties |= {"format": {"const": FORMAT}, "$schema": _TEXT, "options": {"type": "object"}}
    properties |= {"preferences": writer.of(Preferences), "bar_notation": _BY_NAME["bar_notation"]}
    return {"$schema": _DIALECT, "title": "Leverarm job file", **job, "$defs": writer.definitions}


def results_schema() -> Schema:
    writer = _Writer()
    properties = {"format": {"const": FORMAT}, "status": writer.of(Status), "results": writer.of(tuple[Result, ...])}
    optional = {"comparisons": writer.of(tuple[Comparison, ...]), "notices": writer.of(tuple[str, ...])}
    document = {"type": "object", "properties": properties | optional, "required": list(properties)}
    return {"$schema": _DIALECT, "title": "Leverarm results", **document, "$defs": writer.definitions}


class _Writer:
    def __init__(self) -> None:
        self.definitions: dict[str, Schema] = {}

    def record(self, cls: type) -> Schema:
        """Input is closed, so that a misspelt key shows. Results are open, as later releases add to them."""
        is_input = cls.__module__.startswith(Member.__module__.rpartition(".")[0])
        fields = [f for f in attrs.fields(cls) if f.name[0] != "_" and (cls, f.name) != (Comparison, "results")]
        properties = {field.name: self._field(field, is_input) for field in fields}
        required = [f.name for f in fields if (f.default is attrs.NOTHING if is_input else f.name not in OPTIONAL)]
        if issubclass(cls, Section):
            properties, required = {"shape": {"const": cls.shape}, **properties}, ["shape", *required]
        described = {"description": inspect.cleandoc(cls.__doc__)} if cls.__doc__ else {}
        schema = {**described, "type": "object", "properties": properties, "required": required}
        return schema | {"additionalProperties": False} if is_input else schema

    def _field(self, field: "attrs.Attribute[Any]", is_input: bool) -> Schema:
        if field.name in _BY_NAME:
            return _BY_NAME[field.name]
        if Material in (field.type, *get_args(field.type)):
            return self.of(Concrete if field.name == "concrete" else Steel)
        return self.of(field.type, is_input)

    def of(self, kind: Any, is_input: bool = False) -> Schema:
        origin, arguments = get_origin(kind), get_args(kind)
        if kind is Section:
            return {"oneOf": [self.of(cls) for cls in SHAPES.values()]}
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
