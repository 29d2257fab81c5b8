"""A short run for each family of codes. tests/conformance has the whole suite, for every code."""

import pytest

from leverarm.testing import assert_conforms


@pytest.mark.parametrize("code", ["aci318-19", "bs8110-2005", "ec2-2004-uk", "is456-lsm", "is456-wsm"])
def test_conforms(code):
    assert_conforms(code, examples=3, seed=1)
