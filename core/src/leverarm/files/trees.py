"""Members, jobs and results as plain trees, and back."""

from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

import attrs

from leverarm.errors import InputError
from leverarm.model import fields
from leverarm.model.declared import Declared, values_of
from leverarm.model.job import FORMAT, Job
from leverarm.model.loads import ForceCase
from leverarm.model.materials import Concrete, Material, NamedMaterial, Steel
from leverarm.model.reinforcement import Layer, Stirrups
from leverarm.model.sections import SHAPES, Section
from leverarm.results import Arrangement, CheckResult, Comparison, Measure, Requirement, Result
from leverarm.units.amounts import Amount
from leverarm.units.dimensions import Quantity
from leverarm.working.steps import Step

if TYPE_CHECKING:
    import cattrs

# Left out of the JSON when they hold nothing.
OPTIONAL = ("criteria", "working", "required", "arrangement", "alternatives", "shortfall", "results", "cost")


def model_tree(record: object) -> dict[str, Any]:
    """A member, or any part of one that has fields, as a job file gives it."""
    tree: dict[str, object] = {"shape": record.shape} if isinstance(record, Section) else {}
    if isinstance(record, Declared):
        tree |= {"material": record.material} if isinstance(record, NamedMaterial) else {}
        return tree | {name: _written(value) for name, value in values_of(record).items()}
    if isinstance(record, Section | Material) and type(record) not in (*SHAPES.values(), Concrete, Steel):
        base = "NamedSection" if isinstance(record, Section) else "NamedMaterial"
        raise InputError(f"a {type(record).__name__} has no form in a job file; derive it from {base}")
    for field in (field for field in attrs.fields(type(record)) if field.init):  # type: ignore[arg-type]
        if (part := getattr(record, field.name)) != field.default and part != {}:
            tree[field.name] = _written(part)
    own = tree.pop("own", {}) if isinstance(record, ForceCase) else {}
    return tree | own if isinstance(own, dict) else tree


def _written(value: object) -> object:
    if isinstance(value, Amount):
        return value.text
    if isinstance(value, Quantity):
        return f"{value.value!r} {value.unit}"
    if isinstance(value, Layer | Stirrups) and value.bars and value == type(value)(value.bars):
        return value.bars
    if isinstance(value, Section | Material) or attrs.has(type(value)):
        return model_tree(value)
    if isinstance(value, Mapping):
        return {key: _written(part) for key, part in value.items()}
    if hasattr(value, "m_as"):
        return f"{value:~}"
    return [_written(part) for part in value] if isinstance(value, tuple | list) else value


def job_tree(job: Job) -> dict[str, object]:
    """As a job file gives it."""
    tree = model_tree(job)
    members, codes = tree.pop("members"), tree.pop("codes", [])
    head = {"format": FORMAT} | ({"code": codes[0] if len(codes) == 1 else codes} if codes else {})
    return head | tree | {"members": [{"name": m.name} | table for m, table in zip(job.members, members, strict=True)]}


@cache
def converter() -> "cattrs.Converter":
    """Turns results into plain trees, and back."""
    import cattrs
    from cattrs.gen import make_dict_structure_fn, make_dict_unstructure_fn

    convert = cattrs.Converter(unstruct_collection_overrides={tuple: list})
    for cls in (Layer, Stirrups):
        convert.register_unstructure_hook(cls, _written)
        convert.register_structure_hook(
            cls, lambda tree, cls: cls(tree) if isinstance(tree, str) else fields.read(cls, tree)
        )
    for union in (Measure, Quantity | float | str | None, bool | float | str | None):
        convert.register_structure_hook(union, lambda tree, _: Quantity(**tree) if isinstance(tree, dict) else tree)
    hidden: dict[str, Any] = {f.name: cattrs.override(omit=True) for f in attrs.fields(Step) if f.name[0] == "_"}
    convert.register_structure_hook(Step, make_dict_structure_fn(Step, convert, **hidden))
    convert.register_unstructure_hook(Step, make_dict_unstructure_fn(Step, convert, **hidden))
    for record in (CheckResult, Requirement, Arrangement, Result, Comparison):
        names = [name for name in OPTIONAL if name in attrs.fields_dict(record)]
        sparse: dict[str, Any] = {name: cattrs.override(omit_if_default=True) for name in names}
        convert.register_unstructure_hook(record, make_dict_unstructure_fn(record, convert, **sparse))
    return convert
