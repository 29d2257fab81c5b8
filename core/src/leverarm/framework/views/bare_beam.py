"""A member as checks see it, but for its bars: its sizes, materials and cover, in the code's working units."""

from typing import TypeVar

from leverarm.errors import NotChecked, ProvisionError
from leverarm.framework.facts import CodeFacts
from leverarm.framework.verdicts import NotRun
from leverarm.framework.views.rows import Rows
from leverarm.framework.views.view import Scope, View, column, lazy
from leverarm.mechanics.profiles import Change, Profile, outline_profile
from leverarm.model.declared import as_seen
from leverarm.model.geometry import least_radius
from leverarm.model.materials import NamedMaterial
from leverarm.units import spelling
from leverarm.units.dimensions import AREA, LENGTH, MOMENT, RATIO, STRESS, UNIT_WEIGHT, dimension_of
from leverarm.working.functions import constant, minimum, never, sqrt, step
from leverarm.working.traced import Condition, Value, given, raw, solved

Named = TypeVar("Named", bound=NamedMaterial)
CYLINDER_TO_CUBE = 0.8
_OPTIONAL = (
    "cover", "anchorage", "layer_gap", "web_width", "flange_width", "unit_weight", "aggregate_size", "span", "stirrups",
    "effective_length", "own_effective_length", "bars", "ultimate_strain", "service_moment",
)  # fmt: skip
_STRENGTHS = {"f_y": "steel", "f_yv": "stirrup_steel", "cylinder_strength": "concrete", "cube_strength": "concrete"}


class Hoops(View):
    """The stirrups, as they were given."""

    area = column("area", "A_v", AREA, "all legs of one set of stirrups")
    spacing = column("spacing", "s", LENGTH, "spacing of the stirrups")
    diameter = column("diameter", "d_v", LENGTH, "stirrup size")
    legs = column("legs", "n_legs", RATIO, "number of legs")

    def __init__(self, scope: Scope) -> None:
        super().__init__(scope.rows.stirrups, scope)
        self.is_spiral = scope.rows.spiral

    def _needs(self, name: str) -> str:
        return "needs the stirrups as bars, not an area" if self._columns else "needs stirrups"


class BareBeam(View):
    """The part of a `Beam` that its bars are placed in."""

    height = column("height", "h", LENGTH, "overall depth")
    web_width = column("web_width", "b_w", LENGTH, "width of the web")
    flange_width = column("flange_width", "b_f", LENGTH, "width of the flange")
    flange_thickness = column("flange_thickness", "h_f", LENGTH, "thickness of the flange")
    cover = column("cover", "c_nom", LENGTH, "clear cover to the stirrups")
    anchorage = column("anchorage", "l_avail", LENGTH, "length available to anchor the bars")
    f_y = column("f_y", "f_y", STRESS, "yield strength of the bars")
    ultimate_strain = column(
        "ultimate_strain", "ε_uk", RATIO, "strain at the bars' greatest force, from their grade's class"
    )
    f_yv = column("f_yv", "f_yv", STRESS, "yield strength of the stirrups")

    def __init__(
        self,
        code: CodeFacts,
        rows: Rows,
        hogging: bool,
        row_by_row: bool = False,
        assumptions: dict[str, None] | None = None,
    ) -> None:
        """Beams that are given the same `assumptions` gather theirs together."""
        self.code, self.hogging, self.role, self.shape = code, hogging, rows.role.name, rows.shape
        self.scope = Scope(rows, not row_by_row, {} if assumptions is None else assumptions, {})
        super().__init__(rows.member, self.scope)

    def _needs(self, name: str) -> str:
        if found := self.scope.rows.materials.get(_STRENGTHS.get(name, "")):
            return NotRun(f"the rule is not for {found.material}")
        if name == "web_width":
            return "the rule is for a section with a web_width; in any other, give the bars by position"
        if name.startswith("flange"):
            return f"the rule is for a section with a {name}"
        return "needs anchorage, the length available to the bars" if name == "anchorage" else f"needs {name}"

    def has(self, name: str) -> bool:
        """Whether an optional input was given."""
        if name not in _OPTIONAL:
            raise ProvisionError(f"has() takes one of: {', '.join(_OPTIONAL)}")
        if name.endswith("effective_length"):
            return "effective_length" in self._columns or (name == "effective_length" and self.has("span"))
        if name == "bars":
            layers = (layer for face in ("bottom", "top") for layer in self.scope.rows.face(face))
            return any("diameter" in layer for layer in layers) or bool(self.scope.rows.side_bars())
        if name == "service_moment":
            return bool(self.scope.rows.service_moments)
        if name in ("span", "stirrups"):
            return bool(self.scope.rows.support if name == "span" else self.scope.rows.stirrups)
        return name in self._columns

    def assume(self, text: str, when: Condition = True) -> None:
        """Put an assumption (a default, a capped value) in the result."""
        if not never(when):
            self.scope.assumptions[text] = None

    def quantity(self, text: str) -> Value:
        """A quantity such as "12 mm", in whatever units this code works in."""
        number, unit = spelling.split(text)
        size, exponents = spelling.unit(unit)
        dimension = dimension_of(exponents)
        if dimension is None:
            raise ProvisionError(f'"{text}" is not a kind of quantity that checks work with')
        return constant(number * size / dimension.scale(self.code.units), dimension)

    @lazy
    def service_moment(self) -> Value:
        """The greatest in this sense of bending, for a check under factored forces that would otherwise guess it."""
        if not self.scope.rows.service_moments:
            raise NotChecked("needs service forces, or unfactored loads, for all that it carries")
        greatest = self.scope.rows.service_moments["hogging" if self.hogging else "sagging"]
        return given("M_ser,max", greatest, MOMENT, "service moment", self._varies)

    # Materials

    def material(self, kind: type[Named], part: str | None = None) -> Named:
        """The plugin's material that the bars or the concrete are of, with its numbers in working units.

        `part` is "stirrup_steel" for that of the stirrups. If it is any other material, the member is beyond the rule.
        """
        part = part or kind.stands_for
        found = self.scope.rows.materials.get(part)
        if not isinstance(found, kind):
            raise NotChecked(NotRun(f"the rule is only for {kind.material}"))
        if (kind, part) not in self.scope.memo:
            self.scope.memo[kind, part] = as_seen(found, self.code.units)
        seen: Named = self.scope.memo[kind, part]
        return seen

    @lazy
    def f_c(self) -> Value:
        """The cylinder strength, converted from the cube strength if only that was given."""
        if "cylinder_strength" in self._columns:
            return self._read("cylinder_strength", "f_c", STRESS, "cylinder strength")
        return step("f_c", self._cylinder_to_cube("cylinder", "cube") * self.f_cu, STRESS, note="converted")

    @lazy
    def f_cu(self) -> Value:
        """The cube strength, converted from the cylinder strength if only that was given."""
        if "cube_strength" in self._columns or "cylinder_strength" not in self._columns:
            return self._read("cube_strength", "f_cube", STRESS, "cube strength")
        return step("f_cube", self.f_c / self._cylinder_to_cube("cube", "cylinder"), STRESS, note="converted")

    def _cylinder_to_cube(self, wanted: str, known: str) -> Value:
        ratio = self._columns.get("cylinder_to_cube", CYLINDER_TO_CUBE)
        self.assume(
            f"The {wanted} strength is converted from the {known} strength, as cylinder = {ratio:g} × cube "
            "(set concrete.cylinder_to_cube, or give both)."
        )
        return given("k_cyl", ratio, RATIO, "cylinder strength over cube strength", self._varies)

    @lazy
    def unit_weight(self) -> Value:
        """Of the concrete: as given, or the code's default."""
        if self.has("unit_weight"):
            return self._read("unit_weight", "γ_conc", UNIT_WEIGHT, "unit weight")
        self.assume(f"The concrete weighs {self.code.unit_weight} (set concrete.unit_weight).")
        return step("γ_conc", self.quantity(self.code.unit_weight), UNIT_WEIGHT, note="unit weight")

    @lazy
    def aggregate_size(self) -> Value:
        """The largest: as given, or the code's default."""
        if self.has("aggregate_size"):
            return self._read("aggregate_size", "d_agg", LENGTH, "largest aggregate")
        self.assume(f"The largest aggregate is {self.code.aggregate_size} (set concrete.aggregate_size).")
        return step("d_agg", self.quantity(self.code.aggregate_size), LENGTH, note="largest aggregate")

    # Concrete

    @property
    def load_kinds(self) -> frozenset[str]:
        """Of all the member's forces and loads, such as "factored" or "earthquake"."""
        return self.scope.rows.load_kinds

    @property
    def flange_in_compression(self) -> bool:
        """Whether it is a tee or an ell that is sagging."""
        return self.has("flange_width") and not self.hogging

    @property
    def flange_in_tension(self) -> bool:
        """Whether it is a tee or an ell that is hogging."""
        return self.has("flange_width") and self.hogging

    def profile(self, flange_width: Value | None = None) -> Profile:
        """The concrete, for a solver. A code passes the effective width of a tee's or an ell's flange."""
        if self.scope.rows.outline:
            return self._outline
        if not self.has("flange_width"):
            return Profile(self.height, self.web_width)
        b_f = self.flange_width if flange_width is None else flange_width
        if self.hogging:
            return Profile(
                self.height, self.web_width, (Change(self.height - self.flange_thickness, b_f - self.web_width),)
            )
        return Profile(self.height, b_f, (Change(self.flange_thickness, b_f - self.web_width, narrows=True),))

    @lazy
    def outline_overhang(self) -> Value:
        """How much wider than its web a polygon or a plugin's shape is; zero for any other shape."""
        rings = self.scope.rows.outline
        if not rings or self.shape == "circle":
            return constant(0, LENGTH)
        across = [x for x, _ in rings[0]]
        web = self._outline.least_width(0.1 * self.height, 0.9 * self.height)
        return step("b_o", solved(max(across) - min(across) - raw(web), self.height), LENGTH, note="beyond the web")

    @lazy
    def _outline(self) -> Profile:
        return outline_profile(self.scope.rows.outline or (), self.hogging)._replace(height=self.height)

    @lazy
    def area(self) -> Value:
        """Of the whole concrete section."""
        if self.scope.rows.outline:
            area = self._outline.moment(self.height, 0)
        else:
            area = self.web_width * self.height
            if self.has("flange_width"):
                area = area + (self.flange_width - self.web_width) * self.flange_thickness
        return step("A_g", area, AREA, note="gross area")

    @lazy
    def radius_of_gyration(self) -> Value:
        """Of the concrete section, about its weakest axis."""
        if self.shape == "circle":
            return step("r", self.height / 4, LENGTH, note="radius of gyration")
        if self.scope.rows.outline:
            return step(
                "r", solved(least_radius(self.scope.rows.outline), self.height), LENGTH, note="least radius of gyration"
            )
        # The web alone is on the safe side for a flanged section.
        return step("r", minimum(self.web_width, self.height) / sqrt(12), LENGTH, note="least radius of gyration")

    @lazy
    def bar_cover(self) -> Value:
        """Clear, to the main bars, where they lie against the stirrups."""
        if self.has("stirrups"):
            return step("c_bar", self.cover + Hoops(self.scope).diameter, LENGTH, note="cover to the main bars")
        cover = self.cover
        self.assume("No stirrups are given, so the main bars lie at the cover.")
        return cover

    @lazy
    def inner_width(self) -> Value:
        """Inside the stirrups."""
        return step("b_in", self.web_width - 2 * self.bar_cover, LENGTH, note="width inside the stirrups")
