"""The hooks that a plugin may implement. Plugins are found through the entry-point group `leverarm`.

They are called through pluggy: installed plugins by name, then those given, unless `tryfirst` or `trylast` says
otherwise. A wrapper gets a list of what each plugin returned.
"""

from collections.abc import Callable, Iterable

import pluggy

from leverarm.framework.code import DesignCode
from leverarm.framework.extensions.kinds import MemberKind
from leverarm.framework.extensions.objectives import Objective
from leverarm.framework.extensions.outputs import OutputFormat, ReportStyle
from leverarm.framework.extensions.readers import ForceReader
from leverarm.framework.verdicts import Verdict
from leverarm.model.materials import NamedMaterial
from leverarm.model.sections import NamedSection

API_VERSION = 2
"""A plugin's module sets `LEVERARM_API` to the version that it needs. A newer one than this is not loaded."""

hookspec = pluggy.HookspecMarker("leverarm")
hookimpl = pluggy.HookimplMarker("leverarm")


@hookspec
def leverarm_codes() -> Iterable[type[DesignCode]]:
    """The design codes that this plugin brings."""
    raise NotImplementedError


@hookspec
def leverarm_checks(code: type[DesignCode]) -> Iterable[Callable[..., Verdict]]:
    """Functions marked with `@check`, to add to a code. It is called for each code."""
    raise NotImplementedError


@hookspec
def leverarm_amendments(code: type[DesignCode]) -> Iterable[type[DesignCode]]:
    """Classes with no id, whose checks, provisions, options and inputs are laid over a code.

    It is called for each code, but an amendment is applied only to those that derive from its own base.
    """
    raise NotImplementedError


@hookspec
def leverarm_member_kinds() -> Iterable[type[MemberKind]]:
    """Kinds of member, for a job's `role`."""
    raise NotImplementedError


@hookspec
def leverarm_sections() -> Iterable[type[NamedSection]]:
    """Shapes that a job file can name."""
    raise NotImplementedError


@hookspec
def leverarm_materials() -> Iterable[type[NamedMaterial]]:
    """Materials that a job file can name."""
    raise NotImplementedError


@hookspec
def leverarm_objectives() -> Iterable[type[Objective]]:
    """What `design` can be asked to make least."""
    raise NotImplementedError


@hookspec
def leverarm_output_formats() -> Iterable[type[OutputFormat]]:
    """Formats for `--output`."""
    raise NotImplementedError


@hookspec
def leverarm_force_readers() -> Iterable[ForceReader]:
    """Functions that take a `Sheet` of a `--forces` file and give its `ForceRows`. They are tried before the core's."""
    raise NotImplementedError


@hookspec
def leverarm_report_styles() -> Iterable[ReportStyle]:
    """A look for reports. Of several, one that is given for the run is used before an installed plugin's."""
    raise NotImplementedError
