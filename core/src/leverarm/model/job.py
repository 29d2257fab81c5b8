"""A job: members, and the codes to check them under."""

from collections.abc import Iterable, Mapping

import attrs

from leverarm.errors import Faults, InputError
from leverarm.model import fields
from leverarm.model.member import Member
from leverarm.model.stored import Stored

FORMAT = 1


def _members(given: Iterable[Member | fields.Table]) -> tuple[Member, ...]:
    members = fields.each(lambda item: fields.read(Member, item), given)
    if not members:
        raise InputError("is empty; add a [[members]] table")
    faults, first = Faults(), dict[str, int]()
    for index, member in enumerate(members):
        if first.setdefault(member.name, index) != index:
            faults.add(f"[{index}].name", f'"{member.name}" is also the name of members[{first[member.name]}]')
    faults.raise_any()
    return members


def _names(given: str | Iterable[str]) -> tuple[str, ...]:
    return fields.each(fields.text, given)


def _texts(given: fields.Table) -> Mapping[str, str]:
    faults, texts = Faults(), {}
    for name, value in fields.table(given).items():
        with faults.at(name):
            texts[name] = fields.text(value)
    faults.raise_any()
    return texts


@attrs.frozen(kw_only=True, field_transformer=fields.placed, getstate_setstate=False)
class Project(Stored):
    """For the title block of a report. `details` are any more fields, such as a job number."""

    name: str = attrs.field(default="", converter=fields.text)
    made_by: str = attrs.field(default="", converter=fields.text)
    checked_by: str = attrs.field(default="", converter=fields.text)
    date: str = attrs.field(default="", converter=fields.text)
    revision: str = attrs.field(default="", converter=fields.text)
    details: Mapping[str, str] = attrs.field(factory=dict, converter=_texts, hash=False)


def _project(given: Project | fields.Table) -> Project:
    return fields.read(Project, given)


@attrs.frozen(kw_only=True, field_transformer=fields.placed)
class Job:
    """What a job file holds. Its options and preferences are handed down to each member."""

    members: tuple[Member, ...] = attrs.field(converter=_members)
    codes: tuple[str, ...] = attrs.field(default=(), converter=_names)
    required_plugins: tuple[str, ...] = attrs.field(default=(), converter=_names)
    project: Project = attrs.field(default=Project(), converter=_project)

    @property
    def code(self) -> str:
        """The id of its one code."""
        if len(self.codes) != 1:
            raise InputError(f"the job names {len(self.codes)} codes, not one; use its `codes`")
        return self.codes[0]
