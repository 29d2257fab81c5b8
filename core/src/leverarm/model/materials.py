"""Concrete and reinforcing steel."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import ClassVar

import attrs
from attrs.converters import optional

from leverarm.errors import Fault, InputError
from leverarm.model import fields
from leverarm.model.declared import Declared

# The strain at the greatest force that a grade's letter stands for. "Fe 500S" has more than "B500S".
ULTIMATE_STRAINS = {"A": 0.025, **dict.fromkeys("BDNS", 0.05), "C": 0.075, "SD": 0.075, "FE-S": 0.08}
STRONGEST_GRADE = {"C": 140, "M": 100}  # MPa; a greater number is in kgf/cm²
_STEEL_IN_KSI = re.compile(r"(?:(?:ASTM)?A(?:615|706)[,-]?)?(?:GRADE|GR\.?|G)-?(40|50|60|75|80|100|120)")
_STEEL_IN_MPA = re.compile(
    r"(?:GRADE|GR\.?|(?:HYSD|TMT)?FEE?|HYSD|TMT|BST|HRB|SD|B|S(?=400|420|500))?-?([2-8]\d\d)-?(SD|[A-DNSW])?"
)


class Material(ABC):
    """A material is its named properties. A subclass can stand wherever it gives the ones that are needed."""

    @abstractmethod
    def properties(self) -> Mapping[str, float]:
        """In N and mm, named as the fields of `Concrete` or `Steel`."""


class NamedMaterial(Declared, Material):
    """A plugin's material, which a job file can name. Only a code that lists it in `accepted_materials` can pass it.

    Declare its fields with `number`, `choice` and `switch`. A check reads them from `beam.material(cls)`.
    """

    material: ClassVar[str]  # its name in a job file
    stands_for: ClassVar[str] = "steel"  # which serves bars and stirrups; or "concrete"

    def properties(self) -> Mapping[str, float]:
        """Those of ordinary concrete or steel that it also has, such as `yield_strength`; by default, none."""
        return {}


@attrs.frozen(kw_only=True, field_transformer=fields.placed)
class Concrete(Material):
    """By its grade, or by its cylinder strength, its cube strength or both."""

    cylinder_strength: float | None = attrs.field(default=None, converter=optional(fields.strength))
    cube_strength: float | None = attrs.field(default=None, converter=optional(fields.strength))
    grade: str | None = attrs.field(default=None, converter=optional(fields.text))
    cylinder_to_cube: float | None = attrs.field(default=None, converter=optional(fields.number))
    unit_weight: float | None = attrs.field(default=None, converter=optional(fields.unit_weight))
    aggregate_size: float | None = attrs.field(default=None, converter=optional(fields.size))

    def __attrs_post_init__(self) -> None:
        if (self.grade is None) == (self.cylinder_strength is None and self.cube_strength is None):
            raise InputError("give either a grade, or cylinder_strength, cube_strength or both")
        if self.cylinder_to_cube is not None and not 0.5 <= self.cylinder_to_cube <= 1:
            raise InputError(Fault("cylinder_to_cube", f"{self.cylinder_to_cube:g} must be from 0.5 to 1"))
        known = self.properties()
        if known.get("cylinder_strength", 0) > known.get("cube_strength", math.inf):
            raise InputError("the cylinder strength is above the cube strength; are they the wrong way round?")

    def properties(self) -> Mapping[str, float]:
        known = {key: value for key, value in attrs.asdict(self, recurse=False).items() if isinstance(value, float)}
        if self.grade is None:
            return known
        grade = self.grade.replace(" ", "").upper()
        if match := re.fullmatch(r"N(20|25|32|40|50|65|80|100)", grade):  # Australian
            return known | {"cylinder_strength": float(match[1])}
        match = re.fullmatch(r"R?(C)-?([1-9]\d{0,2})[/-]([1-9]\d{0,2})|([CM])-?([1-9]\d{0,2}(?:\.5)?)", grade)
        if not match:
            raise InputError(Fault("grade", f'unknown grade "{self.grade}"; write it like "C30/37" or "M20"'))
        cube = float(match[3] or match[5])
        if cube > STRONGEST_GRADE[match[1] or match[4]]:
            mend = f'if it is in kgf/cm², give cube_strength or cylinder_strength, as "{cube:g} kgf/cm^2"'
            raise InputError(Fault("grade", f'"{self.grade}" is no grade in MPa; {mend}'))
        return known | ({"cylinder_strength": float(match[2])} if match[1] else {}) | {"cube_strength": cube}


@attrs.frozen(kw_only=True, field_transformer=fields.placed)
class Steel(Material):
    """Reinforcement, by its grade or its yield strength."""

    yield_strength: float | None = attrs.field(default=None, converter=optional(fields.strength))
    grade: str | None = attrs.field(default=None, converter=optional(fields.text))

    def __attrs_post_init__(self) -> None:
        if (self.grade is None) == (self.yield_strength is None):
            raise InputError("give either a grade or yield_strength")
        self.properties()

    def properties(self) -> Mapping[str, float]:
        if self.yield_strength is not None:
            return {"yield_strength": self.yield_strength}
        grade = str(self.grade).replace(" ", "").upper()
        if match := _STEEL_IN_KSI.fullmatch(grade):
            return {"yield_strength": fields.strength(f"{match[1]} ksi")}
        if (match := _STEEL_IN_MPA.fullmatch(grade)) and not grade.isdigit():
            return {"yield_strength": float(match[1])}
        raise InputError(Fault("grade", f'unknown grade "{self.grade}"; write it like "Grade 60", "Fe 415" or "B500B"'))


def ultimate_strain(steel: Material) -> float | None:
    """From the letter of its grade, or from the properties of a material of the user's own."""
    match = _STEEL_IN_MPA.fullmatch(str(getattr(steel, "grade", "")).replace(" ", "").upper())
    letter = "FE-S" if match and match[2] == "S" and "FE" in match[0] else match[2] if match else ""
    return steel.properties().get("ultimate_strain", ULTIMATE_STRAINS.get(letter))


def concrete(given: Material | str | fields.Table) -> Material:
    """From a grade, a strength in psi, or a table."""
    if isinstance(given, str) and re.fullmatch(r"(?i)\s*\d.*[kp]si\s*", given):
        given = {"cylinder_strength": given}  # where these units are used, so are cylinders
    if isinstance(given, str) and given.strip()[:1].isdigit():
        raise InputError(f'say which strength "{given}" is: give it as cylinder_strength or cube_strength')
    return _material(Concrete, given, "cylinder_strength", "cube_strength")


def steel(given: Material | str | fields.Table) -> Material:
    """From a grade, a yield strength, or a table."""
    if isinstance(given, str) and given.strip()[:1].isdigit() and not re.fullmatch(r"\d{3}[A-DNW]", given.strip()):
        given = {"yield_strength": given}
    return _material(Steel, given, "yield_strength")


def _material(cls: type[Material], given: object, *strengths: str) -> Material:
    if isinstance(given, Mapping) and "material" in given:
        raise InputError(Fault("material", f'"{given["material"]}" is a plugin\'s; {fields.FROM_A_PLUGIN}'))
    if not isinstance(given, Material):
        return fields.read(cls, {"grade": given} if isinstance(given, str) else given)
    if type(given) is not cls:
        known = given.properties()
        if isinstance(given, NamedMaterial):
            if given.stands_for != cls.__name__.lower():
                raise InputError(f"{given.material} stands for {given.stands_for}, not {cls.__name__.lower()}")
        elif not any(name in known for name in strengths):
            raise InputError(f"{type(given).__name__} gives no {' or '.join(strengths)}")
        if bad := [name for name, value in known.items() if not 0 < value < math.inf]:
            raise InputError(f"{type(given).__name__} gives {bad[0]} = {known[bad[0]]}; it must be more than zero")
    return given
