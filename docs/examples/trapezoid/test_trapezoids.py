from pathlib import Path

import attrs
import pytest
from trapezoids import Trapezoid

import leverarm

JOB = leverarm.load(Path(__file__).with_name("job.toml"))
[BEAM] = JOB.members


def test_it_is_as_strong_as_the_same_polygon():
    polygon = leverarm.Polygon([[f"{x} mm", f"{y} mm"] for x, y in ((0, 0), (450, 0), (375, 600), (75, 600))])
    ours, theirs = (leverarm.check(x, JOB.code) for x in (BEAM, attrs.evolve(BEAM, section=polygon)))
    assert ours.status == "pass"
    assert ours["flexure"].capacity.value == pytest.approx(theirs["flexure"].capacity.value)


def test_it_goes_through_json():
    assert BEAM.section == Trapezoid(top_width="45 cm", web_width="300 mm", height="600 mm")
    assert leverarm.from_json(leverarm.to_json(BEAM)) == BEAM


def test_bad_sizes_are_refused():
    with pytest.raises(leverarm.InputError, match="top_width must be at least"):
        Trapezoid(top_width="200 mm", web_width="300 mm", height="600 mm")
