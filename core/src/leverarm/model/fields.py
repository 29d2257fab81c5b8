"""Converters that turn what a user wrote into a model's fields, or say what is wrong with it."""

import datetime
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeAlias, TypeVar

import attrs

from leverarm.errors import Faults, InputError, near_miss, unknown
from leverarm.units import spelling
from leverarm.units.amounts import LARGEST, Amount, QuantityLike, amount
from leverarm.units.dimensions import AREA, FORCE, LENGTH, LINE_LOAD, MOMENT, STRESS, UNIT_WEIGHT, Dimension

T = TypeVar("T")
Table: TypeAlias = Mapping[str, object]  # of a job file
Field: TypeAlias = "attrs.Attribute[object]"
SMALLEST = 1e-9  # N and mm
FROM_A_PLUGIN = "pass an instance of its class, or make the member with Registry.member"


def placed(_: type, fields: list[Field]) -> list[Field]:
    """An attrs field transformer: each converter's errors name their field."""

    def convert_for(field: Field) -> Callable[[object], object]:
        name, converter = field.name, field.converter
        assert callable(converter)

        def convert(value: object) -> object:
            try:
                return converter(value)
            except InputError as error:
                raise error.within(name) from None

        return convert

    return [field.evolve(converter=convert_for(field)) if field.converter else field for field in fields]


def read(cls: type[T], given: object) -> T:
    """An instance of an attrs class from a table of its fields, reporting every fault at once.

    An `InputError` in place of a value is a fault that was found earlier, and is reported with the rest.
    """
    if isinstance(given, cls):
        return given
    fields = {field.name: field for field in attrs.fields(cls) if field.init}  # type: ignore[arg-type]
    if not isinstance(given, Mapping):
        raise InputError(f"expected a table with keys such as {', '.join(list(fields)[:3])}; found {found(given)}")
    faults, values = Faults(), {}
    for key, value in given.items():
        if isinstance(value, InputError):
            faults.extend(value.within(key).faults)
        elif key in fields:
            with faults.at():
                convert: Any = fields[key].converter
                values[key] = convert(value)
        else:
            faults.add(str(key), unknown("key", key, fields))
    misspelt = {near_miss(str(key), fields) for key in given if key not in fields}
    for key, field in fields.items():
        if field.default is attrs.NOTHING and key not in given and key not in misspelt:
            faults.add(key, "is missing")
    spoilt = (fields.keys() & (given.keys() | misspelt | {fault.place for fault in faults})) - values.keys()
    stand_ins = getattr(cls, "_stand_ins", {})  # for spoilt fields, so that faults between the others still show
    if spoilt <= stand_ins.keys():
        with faults.at():
            instance = cls(**values, **{key: stand_ins[key] for key in spoilt})
    faults.raise_any()
    return instance


def each(convert: Callable[[Any], T], given: object) -> tuple[T, ...]:
    """A list, with each item converted. One item alone counts as a list of one."""
    items = given if isinstance(given, Iterable) and not isinstance(given, str | Mapping) else [given]
    faults, converted = Faults(), []
    for index, item in enumerate(items):
        try:
            converted.append(convert(item))
        except InputError as error:
            faults.extend(error.within(f"[{index}]").faults)
    faults.raise_any()
    return tuple(converted)


def table(given: Table) -> Table:
    """Names with their values, as given: what they mean is settled once the code is known."""
    if not isinstance(given, Mapping):
        raise InputError(f"expected a table of names and values; found {found(given)}")
    return {key: dict(value) if isinstance(value, Mapping) else value for key, value in given.items()}


def found(value: object) -> str:
    """How an error speaks of a value that was not expected."""
    if isinstance(value, Mapping | list | tuple):
        return "a table" if isinstance(value, Mapping) else "a list"
    return "nothing" if value is None else f'"{value}"'


def positive(given: object, dimension: Dimension) -> Amount:
    """A quantity above zero."""
    value = amount(given, dimension)
    if value < SMALLEST:
        raise InputError(f'"{value.text}" must be more than zero')
    return value


def size(given: QuantityLike) -> float:
    """A length above zero."""
    return positive(given, LENGTH)


def distance(given: QuantityLike) -> float:
    """A length that may be zero."""
    value = amount(given, LENGTH)
    if value < 0:
        raise InputError(f'"{value.text}" must not be negative')
    return value


def coordinate(given: QuantityLike) -> float:
    """A length of either sign. A zero needs no unit, here or in a force."""
    return amount("0 mm" if given in (0, "0") else given, LENGTH)


def area(given: QuantityLike) -> float:
    return positive(given, AREA)


def strength(given: QuantityLike) -> float:
    return positive(given, STRESS)


def unit_weight(given: QuantityLike) -> float:
    return positive(given, UNIT_WEIGHT)


def force(given: QuantityLike) -> float:
    return amount("0 kN" if given in (0, "0") else given, FORCE)


def moment(given: QuantityLike) -> float:
    return amount("0 kN*m" if given in (0, "0") else given, MOMENT)


def line_load(given: QuantityLike) -> float:
    return amount(given, LINE_LOAD)


def number(given: object) -> float:
    """A finite number with no unit."""
    value = spelling.number(given.strip()) if isinstance(given, str) else given
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < LARGEST:
        raise InputError(f"expected a finite number; found {found(given)}")
    return float(value)


def count(given: object) -> int:
    """A whole number, from zero."""
    value = number(given)
    if not value.is_integer() or value < 0:
        raise InputError(f"expected a whole number; found {found(given)}")
    return int(value)


def flag(given: object) -> bool:
    """True or false, which may be spelt yes or no."""
    if str(given).strip().lower() not in ("true", "false", "yes", "no"):
        raise InputError(f"expected true or false; found {found(given)}")
    return str(given).strip().lower() in ("true", "yes")


def text(given: object) -> str:
    """Text, which may have been written as a number or a date."""
    if isinstance(given, bool) or not isinstance(given, str | int | float | datetime.date):
        raise InputError(f"expected text; found {found(given)}")
    return str(given).encode("utf-8", "replace").decode()  # JSON can hold half of a surrogate pair


def word(given: object) -> str:
    """A keyword, whatever its letter case and spacing."""
    return "_".join(unicodedata.normalize("NFKC", text(given)).lower().replace("-", " ").split())


def one_of(what: str, choices: Iterable[str], given: object) -> str:
    """The choice that a word stands for. `what` names them in the error."""
    by_word = {word(choice): choice for choice in choices}
    if word(given) not in by_word:
        raise InputError(unknown(what, given, by_word.values()))
    return by_word[word(given)]
