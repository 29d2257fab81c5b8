import pytest

from leverarm import Registry
from leverarm.testing import assert_conforms


@pytest.mark.parametrize("code", Registry().ids)
def test_conforms(code):
    assert_conforms(code)
