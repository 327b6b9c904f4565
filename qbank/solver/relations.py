"""The restricted parser that turns a formula's text into a tree.

Nothing is passed to `eval` or `sympify`. Every operator becomes one two-argument node, so the tree keeps the order and
grouping in which it was written.
"""

import ast
from collections.abc import Callable
from functools import cached_property
from typing import Any

from qbank.errors import QbankError, suggestion
from qbank.solver.evaluation import compile_node
from qbank.solver.functions import ARITY, FUNCTIONS
from qbank.solver.quantity import Value, Values

LONGEST_FORMULA = 600

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
COMPARISONS = frozenset(_COMPARISONS.values())


class Tree:
    """An operator or a function with its operands. A "name", "number", "word" or "known" holds a plain value."""

    def __init__(self, kind: str, *operands: Any) -> None:
        self.kind, self.operands = kind, operands

    @cached_property
    def names(self) -> tuple[str, ...]:
        if self.kind == "name":
            return self.operands
        return tuple(sorted({name for operand in self.operands if isinstance(operand, Tree) for name in operand.names}))

    @cached_property
    def evaluate(self) -> Callable[[Values], Value]:
        return compile_node(self)


def parse(text: str) -> Tree:
    if len(text) > LONGEST_FORMULA:
        raise QbankError(f"a formula may have {LONGEST_FORMULA} characters; split this one into steps")
    try:
        return _tree(ast.parse(" ".join(text.replace("^", "**").split()), mode="eval").body)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise QbankError(f"cannot read the formula '{text}'; check its brackets and write * for times") from error
    except QbankError as error:
        raise QbankError(f"in the formula '{text}': {error}") from error


def _tree(node: ast.expr) -> Tree:
    match node:
        case ast.Constant(str() as text):
            return Tree("word", text)
        case ast.Constant(int() as number) if not isinstance(number, bool) and number < 10**15:
            return Tree("number", float(number))
        case ast.Constant(float() as number) if number < 1e30:
            return Tree("number", number)
        case ast.Name("pi"):
            return Tree("pi")
        case ast.Name(name):
            return Tree("name", name)
        case ast.Attribute(ast.Name("row"), column):
            return Tree("name", f"row.{column}")
        case ast.UnaryOp(ast.USub(), operand):
            return Tree("negative", _tree(operand))
        case ast.UnaryOp(ast.Not(), operand):
            return Tree("not", _tree(operand))
        case ast.BinOp(left, operator, right) if type(operator) in _ARITHMETIC:
            return Tree(_ARITHMETIC[type(operator)], _tree(left), _tree(right))
        case ast.BoolOp(operator, operands):
            return Tree("and" if isinstance(operator, ast.And) else "or", *map(_tree, operands))
        case ast.Compare(first, operators, others) if all(type(operator) in _COMPARISONS for operator in operators):
            sides = [_tree(side) for side in (first, *others)]
            links = [Tree(_COMPARISONS[type(link)], *sides[at : at + 2]) for at, link in enumerate(operators)]
            return links[0] if len(links) == 1 else Tree("and", *links)
        case ast.Call(ast.Name("known"), [ast.Name(name)], []):
            return Tree("known", name)
        case ast.Call(ast.Name(name), arguments, []):
            return _function(name, arguments)
    raise QbankError(f"'{ast.unparse(node)}' is not arithmetic")


def _function(name: str, arguments: list[ast.expr]) -> Tree:
    if name not in FUNCTIONS:
        raise QbankError(f"there is no function '{name}'. {suggestion(name, FUNCTIONS)}")
    wanted = ARITY.get(name, 1)
    if not arguments or wanted not in (None, len(arguments)):
        raise QbankError(f"{name} takes {wanted or 'at least 1'} value(s)")
    return Tree(name, *map(_tree, arguments))
