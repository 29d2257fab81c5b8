"""Formulas as a tree of layout nodes, which the page's template sets as MathML and the PDF's as typst maths.

A node is a list whose first item is its kind: row, fraction, power, root, cube_root, brackets, symbol, number, sign,
times, comma, unit or word.
"""

from typing import Any, TypeAlias

from leverarm.working.formulas import FIGURES, Term, figure, needs_brackets

Node: TypeAlias = list[Any]
_SIGNS = {"*": "×", "-": "−"}


def symbol(name: str) -> Node:
    """The node for a symbol, in which the first `_` starts the subscript."""
    if name.startswith("(") and "/" in name and ")" in name:  # a ratio such as (A_v/s)_min
        inside, _, subscript = name[1:].rpartition(")")
        over, _, under = inside.partition("/")
        ratio = ["brackets", ["row", symbol(over), ["word", "/"], symbol(under)]]
        return ["symbol", ratio, subscript.lstrip("_")]
    base, _, subscript = name.partition("_")
    return ["symbol", base, subscript.replace("_", " ")]


def number(value: float, figures: int = FIGURES) -> Node:
    """The node for a number to so many figures, with any exponent as a power of ten."""
    digits, _, exponent = figure(value, figures).replace("-", "−").partition("e")
    return (
        ["row", ["number", digits], ["times"], ["power", ["number", "10"], ["number", exponent]]]
        if exponent
        else ["number", digits]
    )


def pieces(formula: Term, substituted: bool, figures: int = FIGURES) -> list[Node]:
    """The terms of a sum, each with its sign, so that a long line can break between them."""
    later = []
    while formula.op in ("+", "-"):
        last = _bracketed(formula, 1, layout(formula.operands[1], substituted, figures), substituted)
        later.append(["row", ["sign", _SIGNS.get(formula.op, formula.op)], last])
        formula = formula.operands[0]
    return [layout(formula, substituted, figures), *reversed(later)]


def layout(formula: Term, substituted: bool, figures: int = FIGURES) -> Node:
    """The node for a whole formula, in symbols or (if `substituted`) with their values put in."""
    op = formula.op
    if not op:
        return symbol(formula.symbol) if formula.symbol and not substituted else number(formula.value, figures)
    if op in ("+", "-"):
        return ["row", *pieces(formula, substituted, figures)]
    bare = [layout(operand, substituted, figures) for operand in formula.operands]
    if op in ("/", "sqrt", "cbrt"):
        return [{"/": "fraction", "sqrt": "root", "cbrt": "cube_root"}[op], *bare]
    first, *others = (_bracketed(formula, position, node, substituted) for position, node in enumerate(bare))
    if op == "^":
        return ["power", first, bare[1]]
    if op == "negative":
        return ["row", ["word", "−"], first]
    if op.isalnum():
        listed = [part for operand in bare for part in (["comma"], operand)][1:]
        return ["row", ["word", op], ["brackets", ["row", *listed]]]
    return ["row", first, ["sign", _SIGNS.get(op, op)], *others]


def _bracketed(parent: Term, position: int, node: Node, substituted: bool) -> Node:
    return ["brackets", node] if needs_brackets(parent, position, substituted) else node
