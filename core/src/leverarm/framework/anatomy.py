"""What a code's class is made of, and where each part came from. It is worked out once, as the class is made."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from leverarm.framework.extensions.inputs import MemberInput
from leverarm.working.traced import Label


class Anatomy(NamedTuple):
    """Kept apart from the class, so that no name of a plugin's can clash with these."""

    members: Mapping[str, object] = {}  # all that is not private, inherited or not
    clauses: Mapping[str, str] = {}
    inputs: Mapping[str, MemberInput] = {}
    input_roles: Mapping[str, Sequence[str]] = {}  # for each input, those of its roles whose rules may read it
    sources: Mapping[str, str] = {}  # the variant or the plugin that changed or added a member
    amended: Mapping[str, object] = {}  # for each member that an amendment set, what it replaced, or None
    unused: Sequence[str] = ()  # members that override nothing and that nothing reads
    hidden: Sequence[str] = ()  # why some members of mixins are not applied

    def attributed(self, name: str, label: Label) -> Label:
        """A member's label, with any other clause that it was given, and the source of any change."""
        if name not in self.sources and name not in self.clauses:
            return label
        return label._replace(clause=self.clauses.get(name, label.clause), source=self.sources.get(name, ""))


_OF_NO_CODE = Anatomy()


def anatomy_of(code: object) -> Anatomy:
    """Of a code, or of its class."""
    anatomy: Anatomy = getattr(code, "__anatomy__", _OF_NO_CODE)
    return anatomy
