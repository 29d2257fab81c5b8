"""Designs seeded random beams under each code and checks every design; on a sample, brute force seeks a lighter one."""

import argparse
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor

import numpy as np

import leverarm
from leverarm.checking.examination import Examination
from leverarm.designing.choices import prepared, provisional, spaces
from leverarm.designing.costs import costs_in
from leverarm.designing.screening import Pick, Screen, cost_of
from leverarm.framework.standard import Weight
from leverarm.plugins.registry import installed_registry


def random_beam(seed, kind=None):
    """With `kind`, a rectangle under one case of that kind. Otherwise any shape, with unfactored forces or a span."""
    random = np.random.default_rng(seed)
    b, h = 25 * int(random.integers(9, 17)), 50 * int(random.integers(7, 19))
    section = {"shape": "rectangle", "width": f"{b} mm", "height": f"{h} mm"}
    if not kind and seed % 3 == 0:
        flange = {
            "flange_width": f"{b + random.integers(200, 1200)} mm",
            "flange_thickness": f"{random.integers(100, 170)} mm",
        }
        section = {"shape": str(random.choice(["tee", "ell"])), "web_width": f"{b} mm", "height": f"{h} mm", **flange}
    M, V = random.uniform(0.2, 2.2) * b * h * h / 1e6, random.uniform(0.1, 1.0) * b * h / 1e3
    T = random.uniform(0, 0.3) * b * b * h / 1e6 * (seed % 10 == 1)
    M *= -1 if random.random() < 0.3 else 1
    shares = [(kind, 1.4 if kind == "factored" else 1)] if kind else [("dead", 0.6), ("live", 0.4)]
    loading = {
        "forces": [
            {"kind": k, "moment": f"{x * M} kNm", "shear": f"{x * V} kN", "torsion": f"{x * T} kNm"} for k, x in shares
        ]
    }
    if not kind and seed % 2 == 0:
        length = h / 1000 * (random.uniform(9, 16) if M > 0 else random.uniform(4.5, 6))
        uniform = abs(M) / length**2 * (8 if M > 0 else 2)
        loads = [{"kind": k, "uniform": f"{0.9 * x * uniform} kN/m"} for k, x in shares]
        loading = {"span": {"length": f"{length} m", "support": "simple" if M > 0 else "cantilever", "loads": loads}}
    concrete, steel = random.choice(["C25/30", "C30/37", "C40/50"]), random.choice(["415 MPa", "460 MPa"])
    return leverarm.Member(
        section=section,
        concrete=str(concrete),
        steel=str(steel),
        cover="40 mm",
        preferences={"alternatives": 0},
        **loading,
    )


def designed_then_checked(code, seeds):
    tally = Counter()
    for seed in seeds:
        member = random_beam(seed)
        result = leverarm.design(member, code)
        if result.arrangement:
            checked = leverarm.check(result.arrangement.applied_to(member), code)
            status = checked.status if checked.status == result.status else "differs"
            if status == "incomplete" and all(reason.startswith("slenderness") for reason in checked.reasons):
                tally["needs lateral restraints"] += 1
            else:
                tally["pass" if status == "pass" else f"WRONG (seed {seed}: {status})"] += 1
        else:
            tally["too small" if result.shortfall else f"WRONG (seed {seed}: {result.reasons})"] += 1
    return tally


def brute_force(code, seeds):
    """Every lighter arrangement of the catalogue goes through `check_table`, which shares nothing with the search."""
    tally, code = Counter(), installed_registry().code(code)
    for seed in seeds:
        member = prepared(random_beam(seed, code.basis), code)
        chosen = leverarm.design(member, code).arrangement
        if not chosen:
            continue
        start = Examination(provisional(member, code), code)
        [space] = spaces(member, start)
        masses = costs_in(space, Weight(), code.units)
        screen, shape = Screen(start, space, masses), space.stirrups.areas.shape
        limit = chosen.weight.to("kg/m") * (1 - 1e-9)
        faces = [
            np.array([", ".join(x.bars for x in face.layers(n)) for n in range(len(face.areas))], object)
            for face in space[:2]
        ]
        hoops = np.array([space.stirrups.stirrups(*index).bars for index in np.ndindex(shape)], object).reshape(shape)
        tally["beams"] += 1
        for bottom in range(len(faces[0])):
            every = Pick(bottom, *np.indices((len(faces[1]), *shape, len(space.side.areas)), sparse=True))
            lighter = Pick(bottom, *np.nonzero(cost_of(every, masses, space) < limit))
            if not len(lighter.top):
                continue
            rows = screen.rows_for(lighter)
            with np.errstate(all="ignore"):
                buildable = screen.buildable(rows, "bottom") & screen.buildable(rows, "top")
            [force], sides = member.forces, np.array(space.side.names, object)
            table = {
                "width [mm]": member.section.width, "height [mm]": member.section.height, "cover [mm]": 40,
                "concrete": member.concrete.grade, "yield_strength [MPa]": member.steel.yield_strength,
                "bar_notation": "us", "bottom": faces[0][bottom], "top": faces[1][lighter.top],
                "side": sides[lighter.side], "stirrups": hoops[lighter.size, lighter.pattern], "kind": force.kind,
                "moment [N*mm]": force.moment, "shear [N]": force.shear, "torsion [N*mm]": force.torsion,
            }  # fmt: skip
            status = leverarm.check_table(table, code)["status"]
            tally["lighter arrangements"] += len(status)
            if wrong := int(np.sum(buildable & (status != "fail") & (status != "invalid"))):
                tally[f"WRONG (seed {seed})"] += wrong
    return tally


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("codes", nargs="*", default=installed_registry().ids)
    parser.add_argument("--beams", type=int, default=10_000)
    parser.add_argument("--sample", type=int, default=12)
    arguments, wrong = parser.parse_args(), False
    with ProcessPoolExecutor() as pool:
        for code in arguments.codes:
            for work, count in ((designed_then_checked, arguments.beams), (brute_force, arguments.sample)):
                tally = sum(pool.map(work, [code] * 20, (range(n, count, 20) for n in range(20))), Counter())
                wrong |= any("WRONG" in key for key in tally)
                print(code, work.__name__, dict(tally), flush=True)
    return wrong


if __name__ == "__main__":
    sys.exit(main())
