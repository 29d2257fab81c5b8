"""A member's kind under a code, and the inputs and forces that plugins declare for it."""

from collections.abc import Iterator, Mapping

from leverarm.arrays import Mask
from leverarm.errors import Fault, Faults, InputError, NotChecked, unknown
from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.code import DesignCode, code_of, setting_of
from leverarm.framework.extensions.inputs import MemberInput, in_working_units
from leverarm.framework.extensions.kinds import MemberKind, inputs_of
from leverarm.framework.mistakes import described
from leverarm.framework.standard import leverarm_member_kinds
from leverarm.framework.strictness import refuse_bare_numbers
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.rows import Columns, Rows
from leverarm.model.member import Member
from leverarm.plugins.naming import unknown_input
from leverarm.units.amounts import amount
from leverarm.working.functions import never
from leverarm.working.traced import raw


def kinds_in(code: DesignCode) -> Mapping[str, type[MemberKind]]:
    """Those of its registry, by role."""
    return {kind.role: kind for kind in setting_of(code).kinds or leverarm_member_kinds()}


def kind_of(code: DesignCode, role: str) -> type[MemberKind]:
    """Refuses a role that the code's registry does not have."""
    for kind in setting_of(code).kinds or leverarm_member_kinds():
        if kind.role == role:
            return kind
    raise InputError(Fault("role", unknown("role", role, kinds_in(code))))


def inputs_for(code: DesignCode, role: str) -> Mapping[str, MemberInput]:
    """Those that such a member takes under this code: its kind's, and any that the code's rules read."""
    anatomy = anatomy_of(code)
    own = {name: x for name, x in anatomy.inputs.items() if role in anatomy.input_roles[name]}
    return {**own, **inputs_of(kind_of(code, role))}


def read_inputs(member: Member, code: DesignCode) -> Columns:
    """In working units. One that only other codes or roles take is kept as text, to leave the member incomplete."""
    declared, faults, columns = inputs_for(code, member.role), Faults(), {}
    known = [*declared, *anatomy_of(code).inputs, *setting_of(code).input_names]
    for name, value in member.inputs.items():
        with faults.at(f"inputs.{name}"):
            if name not in known:
                raise InputError(unknown_input(name, dict.fromkeys(known)))
            option = declared[name].option if name in declared else None
            columns[name] = in_working_units(option, option.read(value, True), code.units) if option else str(value)
    faults.raise_any()
    return columns


def validate_own_forces(member: Member, kind: type[MemberKind]) -> None:
    """Each must be one that its kind names, and of that dimension."""
    faults = Faults()
    for index, force in enumerate(member.forces):
        for name, size in force.own.items():
            with faults.at(f"forces[{index}].{name}"):
                if name not in kind.forces:
                    raise InputError(unknown(f"force of a {kind.role},", name, kind.forces))
                if size:
                    amount(size, kind.forces[name][1])
    faults.raise_any()


def unused_inputs(code: DesignCode, rows: Rows) -> Iterator[str]:
    """A reason for each that was given, and that no rule here takes account of."""
    for name in (name for name in rows.inputs if name not in inputs_for(code, rows.role.name)):
        yield f"the input {name} is given, and {code.id} has no rule for it in a {rows.role.name}"


def faults_of_its_kind(beam: Beam) -> Iterator[tuple[str, Mask, str]]:
    """Required inputs that are missing, and what its kind finds wrong: the place, the rows and the cause."""
    code = code_of(beam)
    kind = kind_of(code, beam.role)
    if kind.faults is MemberKind.faults and not (inputs_of(kind) or anatomy_of(code).inputs):
        return
    missing = {name: x for name, x in inputs_for(code, beam.role).items() if x.required and not x.is_given(beam)}
    for name, declared in missing.items():
        yield f"inputs.{name}", True, f"is missing ({declared.option.help})"
    try:
        at_rest = beam if beam.hogging == beam.scope.rows.rests_on_top_steel else beam.flipped
        found = [] if missing else list(kind().faults(at_rest))
        for _, rows, _ in found:
            refuse_bare_numbers("The method faults", rows, beam)
        yield from [(place, raw(rows), cause) for place, rows, cause in found if not never(rows)]
    except NotChecked as reason:
        yield "role", True, f"a {beam.role} cannot be read: {'it ' * reason.text.startswith('needs')}{reason.text}"
    except (Exception, SystemExit) as error:
        yield "role", True, f"the plugin for a {beam.role} ended in an error: {described(error)}"
