"""The name that format 1's pickles have for `leverarm.results`."""

from leverarm.results import *  # noqa: F403
