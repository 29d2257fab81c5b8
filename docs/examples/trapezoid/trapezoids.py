"""A section shape that a job file can name."""

from leverarm.framework import LENGTH, InputError, NamedSection, hookimpl, number

LEVERARM_API = 2


class Trapezoid(NamedSection):
    """A symmetric trapezoid that narrows downwards."""

    shape = "trapezoid"

    top_width: float = number("b_t", None, LENGTH, low=50, high=5000, help="Width of the top face")
    web_width: float = number("b_w", None, LENGTH, low=50, high=5000, help="Width of the bottom face")
    height: float = number("h", None, LENGTH, low=50, high=5000, help="Overall depth")

    def validate(self) -> None:
        if self.top_width < self.web_width:
            raise InputError("top_width must be at least web_width")

    def outline(self) -> list[list[tuple[float, float]]]:
        slope = (self.top_width - self.web_width) / 2
        return [[(0, 0), (self.top_width, 0), (self.top_width - slope, self.height), (slope, self.height)]]


@hookimpl
def leverarm_sections() -> list[type[NamedSection]]:
    return [Trapezoid]
