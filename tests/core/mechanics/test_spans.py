import numpy as np
import pytest
from hypothesis import given, strategies as st

from leverarm.mechanics.spans import LoadedSpan
from leverarm.working.traced import raw, solved

points = st.lists(st.tuples(st.integers(-50, 90).map(float), st.integers(1, 79).map(lambda n: n / 10)), max_size=3)


def span(cantilever, w, loads):
    return LoadedSpan(solved(8), cantilever, solved(w), [(solved(P), solved(a)) for P, a in loads])


def integrated(cantilever, w, loads):
    """Shear, moment and deflection (EI = 1) of an 8 m span, by summing the loads along it."""
    x = np.linspace(0, 8, 16001)

    def running(y):
        return np.concatenate([[0], np.cumsum((y[1:] + y[:-1]) / 2)]) * x[1]

    shear = -w * x - sum(P * (x > a) for P, a in loads)
    shear = shear - (shear[-1] if cantilever else running(shear)[-1] / 8)
    moment = running(shear) - (running(shear)[-1] if cantilever else 0)
    sag = -running(running(moment))
    return shear, moment, sag if cantilever else sag - sag[-1] * x / 8


@given(st.booleans(), st.integers(-10, 20).map(float), points)
def test_stations_hold_the_extremes(cantilever, w, loads):
    loads = list({a: (P, a) for P, a in loads}.values())
    stations = span(cantilever, w, loads).stations()
    shear, moment, _ = integrated(cantilever, w, loads)
    moments = [0, *(raw(station.moment) for station in stations)]
    assert (min(moments), max(moments)) == pytest.approx((moment.min(), moment.max()), abs=0.1)
    assert max(abs(raw(station.shear)) for station in stations) == pytest.approx(abs(shear).max(), abs=0.05)


@given(st.booleans(), st.integers(1, 20).map(float), points)
def test_deflection_is_the_double_integral_of_the_moment(cantilever, w, loads):
    loads = [(abs(P), a) for P, a in loads]
    found = raw(span(cantilever, w, loads).deflection(1.0))
    assert found == pytest.approx(integrated(cantilever, w, loads)[2].max(), rel=1e-3)
