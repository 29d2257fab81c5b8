"""The width of cracks (35.3.2, Annex F). The annex is for bending; axial tension is added on the safe side."""

from leverarm.framework import (
    FACTORED,
    FORCE,
    LENGTH,
    MOMENT,
    RATIO,
    STRESS,
    Beam,
    Condition,
    Cracked,
    Face,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_most,
    attempt,
    constant,
    cracked,
    factor,
    maximum,
    minimum,
    never,
    not_checked,
    number,
    provision,
    shared,
    sqrt,
    step,
    uses,
    where,
)
from leverarm_is456_base.cover import EXPOSURES, Cover
from leverarm_is456_base.topic import GREATEST_LOAD_FACTOR, Topic, axial_tension, centroid_depth, on_tension_steel
from leverarm_is456_base.torsion import Torsion

ELASTIC_UP_TO = 0.8  # of f_y: where Annex F stops
LASTING_TENSION = constant(0.55, STRESS)  # what Annex F lets the concrete carry in the long term


class CrackWidth(Topic):
    """The calculated width of cracks, and its limit."""

    __cover = uses(Cover)
    __torsion = uses(Torsion)

    redistribution: Value = number("δ_M", 0.0, low=0, high=0.3, help="Share by which the moment has been reduced")
    crack_width_limit: Value | None = number(
        "w_lim", None, LENGTH, low=0.05, high=0.3, help="A crack width to be met whatever the spacing of the bars"
    )

    tension_stiffening = factor("f_t", 1.0, STRESS, clause="Annex F", note="in the concrete beside the steel")

    @provision("E_c", STRESS, clause="6.2.3.1")
    def concrete_modulus(self, beam: Beam) -> Value:
        return 5000 * sqrt(beam.f_cu)

    @provision("w_max", LENGTH, clause="35.3.2")
    def greatest_crack_width(self, beam: Beam) -> Value:
        if self.__cover.exposure:
            by_exposure = EXPOSURES[self.__cover.exposure].crack_width
            return by_exposure if self.crack_width_limit is None else minimum(self.crack_width_limit, by_exposure)
        if self.crack_width_limit is not None:
            return self.crack_width_limit
        beam.assume("The limit on crack width is that for moderate exposure (set exposure).")
        return EXPOSURES["moderate"].crack_width

    def service_moment(self, beam: Beam, forces: Forces) -> Value:
        """The moment that opens the cracks, which form before any of it is redistributed."""
        moment = self.__torsion.design_moment(beam, forces)
        if forces.kind != self.basis or never(self.redistribution > 0):
            return moment
        return step("M_el", moment / (1 - self.redistribution), MOMENT, note="before redistribution")

    @provision("w_cr", LENGTH, clause="Annex F")
    def surface_crack_width(self, beam: Beam, forces: Forces) -> Value:
        """On the tension face, at the point furthest from a bar: between two of them, or at a corner."""
        face, D, d = beam.tension, beam.height, beam.d
        a_cr, x = step("a_cr", _furthest(beam, face), LENGTH), _short_term_section(self, beam).neutral_axis
        f_s = _short_term_stress(self, beam, forces)
        e_1 = step("ε_1", f_s / self.E_s * (D - x) / (d - x), RATIO)
        stiffening = self.tension_stiffening * beam.web_width * (D - x) ** 2 / (3 * self.E_s * face.area * (d - x))
        e_m = step("ε_m", maximum(e_1 - stiffening, 0), RATIO, clause="Annex F")
        relief = 2 * (a_cr - face.cover) / (D - x)
        if _counts_tension(beam, forces):  # only a compressed zone closes a crack between the bars
            share = where(f_s > 0, _bending_stress(self, beam, forces) / f_s, 1.0)
            relief = relief * step("k_M", share, RATIO, note="share of the stress that is from bending")
        return 3 * a_cr * e_m / (1 + relief)


@provision("w_cr,P", LENGTH, clause="Annex F", note="of a crack right through the section")
def _through_crack_width(code: CrackWidth, beam: Beam, forces: Forces) -> Value:
    """On the sides, under the tension alone; and on the other face, under what the moment leaves to it."""
    pull, other, E_s = _service_pull(code, beam, forces), beam.compression, code.E_s
    if beam.layout != "layers" or not other.layers:
        raise NotChecked("cracks in direct tension are found only with layers of bars on both faces")
    stiffening = step("ε_2", 2 * code.tension_stiffening * beam.area / (3 * E_s * beam.steel_area), RATIO)
    size = minimum(beam.tension.smallest_bar, other.smallest_bar)
    a_side = sqrt((beam.side.spacing / 2) ** 2 + (beam.bar_cover + size / 2) ** 2) - size / 2
    sides = step("a_cr,side", a_side, LENGTH) * maximum(pull / (E_s * beam.steel_area) - stiffening, 0)
    least_moment = forces.moment / GREATEST_LOAD_FACTOR if forces.kind == FACTORED else forces.moment
    force = (pull * (beam.d - centroid_depth(code, beam)) - least_moment) / (beam.d - other.depth)
    strain = step("T′_P", force, FORCE, note="tension in the other face's steel") / (E_s * other.area)
    return 3 * maximum(sides, step("a′_cr", _furthest(beam, other), LENGTH) * (strain - stiffening))


def width_of_cracks(code: CrackWidth, beam: Beam, forces: Forces) -> Verdict:
    """Check the crack width on the tension face, and right through a section in direct tension."""
    beam.assume("The crack width is short-term, on the web's tension face, without compression bars (Annex F).")
    w_cr, w_max = code.surface_crack_width(beam, forces), code.greatest_crack_width(beam)
    verdict = at_most(w_cr, w_max, "crack width", clause="Annex F")
    if _counts_tension(beam, forces) and not never(stretched := is_stretched(code, beam, forces)):
        label = "crack width in direct tension"
        parts = [attempt(lambda: at_most(_through_crack_width(code, beam, forces), w_max, label, clause="Annex F"))]
        if forces.kind == FACTORED:
            parts.append(not_checked("needs service forces, for the cracks that axial tension opens"))
        verdict = all_of(verdict, all_of(parts).when(stretched))
    beyond = f"Annex F is for steel stresses up to {ELASTIC_UP_TO} f_y"
    return verdict.unless(beyond_annex_f(code, beam, forces), beyond)


def widest_crack(code: CrackWidth, beam: Beam, forces: Forces) -> Value:
    """The greatest calculated width on any face."""
    widths = [code.surface_crack_width(beam, forces)]
    if not never(is_stretched(code, beam, forces)):
        widths.append(_through_crack_width(code, beam, forces))
    return maximum(*widths)


def beyond_annex_f(code: CrackWidth, beam: Beam, forces: Forces) -> Condition:
    """Whether the steel's stress is too high for Annex F to hold."""
    return _short_term_stress(code, beam, forces) > ELASTIC_UP_TO * beam.f_y


def is_stretched(code: Topic, beam: Beam, forces: Forces) -> Condition:
    """Whether the axial tension is enough to crack the section right through."""
    return False if never(forces.axial < 0) else _service_pull(code, beam, forces) > LASTING_TENSION * beam.area


def _counts_tension(beam: Beam, forces: Forces) -> bool:
    """Whether to add the axial tension. A factored one is left out if `crack_width` has the service forces."""
    return not (never(forces.axial < 0) or (forces.kind == FACTORED and beam.has("service_moment")))


@shared
def _service_pull(code: Topic, beam: Beam, forces: Forces) -> Value:
    """The service tension; from a factored one, the least that it can stand for."""
    pull = axial_tension(code, beam, forces)
    return step("P_ser", pull / GREATEST_LOAD_FACTOR, FORCE, clause="Table 18") if forces.kind == FACTORED else pull


@provision("m_e", RATIO, clause="Annex F")
def _short_term_ratio(code: CrackWidth, beam: Beam) -> Value:
    return code.E_s / code.concrete_modulus(beam)


@shared
def _short_term_section(code: CrackWidth, beam: Beam) -> Cracked:
    """The cracked elastic section, without creep or compression bars."""
    return cracked(code.effective_profile(beam), beam.tension.layers, _short_term_ratio(code, beam))


@provision("f_s", STRESS, clause="Annex F")
def _bending_stress(code: CrackWidth, beam: Beam, forces: Forces) -> Value:
    x, inertia = _short_term_section(code, beam)
    return _short_term_ratio(code, beam) * code.service_moment(beam, forces) * (beam.d - x) / inertia


@shared
def _short_term_stress(code: CrackWidth, beam: Beam, forces: Forces) -> Value:
    """The stress in the tension steel, from bending and any axial tension."""
    f_s = _bending_stress(code, beam, forces)
    if not _counts_tension(beam, forces):
        return f_s
    added = on_tension_steel(code, beam, _service_pull(code, beam, forces)) / beam.tension.area
    return step("f_s,P", f_s + added, STRESS, note="with the axial tension")


def _furthest(beam: Beam, face: Face) -> Value:
    """The greatest distance from a point of the face to the surface of the nearest bar."""
    across = maximum(face.spacing, beam.web_width - (face.outer.count - 1) * face.spacing) / 2
    return sqrt(across**2 + face.outer.offset**2) - face.outer.smallest / 2
