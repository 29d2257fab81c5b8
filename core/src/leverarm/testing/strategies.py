"""Hypothesis strategies for ordinary beams and columns."""

from typing import Any, NamedTuple

from hypothesis import strategies as st

from leverarm.model.member import Member

SHAPES = ("rectangle", "tee", "ell")


class Cage(NamedTuple):
    """A short rectangular column under axial force. Each pair is across its width, then up its height."""

    sides: tuple[int, int]  # mm
    bars: tuple[int, int]  # along one face, with the corners
    legs: tuple[int, int]  # that hold the bars of such a face
    size: int
    spacing: int
    stress: float  # MPa, on the gross area

    def turned(self) -> "Cage":
        """The same column, turned by 90°."""
        return self._replace(sides=self.sides[::-1], bars=self.bars[::-1], legs=self.legs[::-1])

    def column(self, kind: str) -> Member:
        """As a member, under an axial force of this kind."""
        (width, height), face, side = self.sides, [f"{self.bars[0]}Ø{self.size}"], self.bars[1] - 2
        fields: dict[str, Any] = {
            "section": {"shape": "rectangle", "width": f"{width} mm", "height": f"{height} mm"},
            "side": f"{side}Ø{self.size}" if side else None,
            "stirrups": {"bars": f"{self.legs[0]}L-Ø10@{self.spacing}", "minor_legs": self.legs[1]},
            "forces": [{"kind": kind, "axial": f"{self.stress * width * height} N"}],
        }
        return Member(role="column", concrete="C30/37", steel="420 MPa", cover="40 mm", bottom=face, top=face, **fields)


@st.composite
def cages(draw: st.DrawFn) -> Cage:
    """Short columns of ordinary sizes, whose ties hold any number of their bars."""
    width, height, across, up = (draw(x) for x in [_lengths(300, 900, 50)] * 2 + [st.integers(2, 5)] * 2)
    legs = draw(st.integers(2, across)), draw(st.integers(2, up))
    size, spacing = draw(st.sampled_from([16, 20, 25])), draw(_lengths(150, 300, 50))
    return Cage((width, height), (across, up), legs, size, spacing, draw(st.sampled_from([4, 8, 14, 40])))


def _lengths(low: int, high: int, step: int) -> st.SearchStrategy[int]:
    return st.sampled_from(range(low, high + 1, step))


@st.composite
def members(
    draw: st.DrawFn, *, shapes: tuple[str, ...] = SHAPES, reinforced: bool = True, spans: bool = True
) -> Member:
    """Beams of ordinary sizes and materials, from lightly loaded to overloaded, under unfactored loads.

    With `reinforced` false they have no steel, ready for `design`.
    """
    width, height, shape = draw(_lengths(225, 500, 25)), draw(_lengths(350, 1000, 50)), draw(st.sampled_from(shapes))
    section = {
        "shape": shape,
        "height": f"{height} mm",
        "width" if shape == "rectangle" else "web_width": f"{width} mm",
    }
    if shape != "rectangle":
        section["flange_width"] = f"{width + draw(_lengths(100, 1200, 100))} mm"
        section["flange_thickness"] = f"{draw(_lengths(75, 175, 25))} mm"
    fields: dict[str, Any] = {
        "section": section,
        "concrete": draw(st.sampled_from(["C20/25", "C25/30", "C30/37", "C40/50"])),
        "steel": f"{draw(st.sampled_from([415, 420, 460, 250]))} MPa",
        "cover": f"{draw(st.sampled_from([40, 50]))} mm",
    }
    if reinforced:
        layer = st.builds("{}Ø{}".format, st.integers(2, 5), st.sampled_from([12, 16, 20, 25, 32]))
        fields["bottom"], fields["top"] = (draw(st.lists(layer, min_size=1, max_size=2)) for _ in "bt")
        fields["stirrups"] = f"Ø{draw(st.sampled_from([8, 10, 12]))}@{draw(_lengths(75, 300, 25))}"
    moment = draw(st.integers(5, 250)) / 100 * width * height**2 / 1e6  # kN·m
    if spans and draw(st.booleans()):
        fields["span"] = draw(_spans(moment, height))
    else:
        shear = draw(st.integers(0, 120)) / 100 * width * height / 1e3
        torsion = draw(st.sampled_from([0, 0, 0.02, 0.1, 0.3])) * width**2 * height / 1e6
        forces = {"moment": (moment * draw(st.sampled_from([1, -1])), "kN*m"), "shear": (shear, "kN")}
        forces["torsion"] = torsion, "kN*m"
        fields["forces"] = [
            {"kind": kind} | {name: f"{share * value:.5g} {unit}" for name, (value, unit) in forces.items()}
            for kind, share in (("dead", 0.6), ("live", 0.4))
        ]
    return Member(**fields)


@st.composite
def _spans(draw: st.DrawFn, moment: float, height: int) -> dict[str, object]:
    support = draw(st.sampled_from(["simple", "cantilever"]))
    length = height / 1000 * draw(st.integers(9, 18) if support == "simple" else st.integers(5, 7))
    uniform = moment / length**2 * (8 if support == "simple" else 2)
    loads = [
        {"kind": "dead", "uniform": f"{0.5 * uniform:.4g} kN/m"},
        {"kind": "live", "uniform": f"{0.3 * uniform:.4g} kN/m"},
    ]
    if draw(st.booleans()):
        at = length * draw(st.sampled_from([0.45, 0.5, 0.7]))
        loads.append({"kind": "live", "point": f"{0.1 * uniform * length:.4g} kN", "at": f"{at:.4g} m"})
    return {"length": f"{length:.4g} m", "support": support, "loads": loads}
