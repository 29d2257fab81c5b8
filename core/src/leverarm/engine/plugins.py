"""The name that format 1's pickles have for `Plugin`'s module."""

from leverarm.plugins.sources import Plugin

__all__ = ["Plugin"]
