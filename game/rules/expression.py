"""The conditions of procedure files: facts, names, comparisons, and/or/not, + and -. Nothing else can run."""

import ast
import operator
from collections.abc import Callable
from functools import cache
from typing import Any, Protocol

from game.base.model import FieldError
from game.base.text import msg

MAX_LENGTH = 500


class Scope(Protocol):
    def value(self, name: str) -> Any: ...
    def ask(self, fact: str, args: list[Any]) -> Any: ...


Compiled = Callable[[Scope], Any]

_OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


@cache
def compiled(source: str) -> Compiled:
    return _build(_parse(source), source)


@cache
def facts_used(source: str) -> tuple[tuple[str, int], ...]:
    """Each fact that a condition asks, with its number of arguments."""
    calls = (node for node in ast.walk(_parse(source)) if isinstance(node, ast.Call))
    return tuple((call.func.id, len(call.args)) for call in calls if isinstance(call.func, ast.Name))


@cache
def names_used(source: str) -> frozenset[str]:
    nodes = list(ast.walk(_parse(source)))
    called = {id(node.func) for node in nodes if isinstance(node, ast.Call)}
    return frozenset(node.id for node in nodes if isinstance(node, ast.Name) and id(node) not in called)


def _unreadable(source: str) -> FieldError:
    return FieldError(msg("the condition “{source}” cannot be read", source=source[:80]))


@cache
def _parse(source: str) -> ast.expr:
    if len(source) > MAX_LENGTH:
        raise _unreadable(source)
    try:
        return ast.parse(" ".join(source.split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise _unreadable(source) from None


def _build(node: ast.expr, source: str) -> Compiled:
    match node:
        case ast.Constant(value=str() | int() as constant):
            return lambda scope: constant
        case ast.Name(id=name):
            return lambda scope: scope.value(name)
        case ast.Call(func=ast.Name(id=fact), args=args, keywords=[]):
            arguments = [_build(arg, source) for arg in args]
            return lambda scope: scope.ask(fact, [argument(scope) for argument in arguments])
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            inner = _build(operand, source)
            return lambda scope: not inner(scope)
        case ast.BoolOp(op=op, values=values):
            return _short_circuit([_build(value, source) for value in values], stop_on=isinstance(op, ast.Or))
        case ast.Compare(left=left, ops=[ast.Eq() | ast.NotEq() as test], comparators=[right]):
            one, other, equal = _build(left, source), _build(right, source), isinstance(test, ast.Eq)
            return lambda scope: (one(scope) == other(scope)) == equal
        case ast.Compare(left=left, ops=[sign], comparators=[right]) | ast.BinOp(left=left, op=sign, right=right):
            if type(sign) in _OPERATORS:
                return _arithmetic(_OPERATORS[type(sign)], _build(left, source), _build(right, source))
    raise _unreadable(source)


def _short_circuit(parts: list[Compiled], stop_on: bool) -> Compiled:
    def run(scope: Scope) -> Any:
        for part in parts:
            result = part(scope)
            if bool(result) == stop_on:
                break
        return result

    return run


def _arithmetic(apply: Callable[[Any, Any], Any], left: Compiled, right: Compiled) -> Compiled:
    def run(scope: Scope) -> Any:
        one, other = left(scope), right(scope)
        # A time that is not known yet leaves the sum unknown and the comparison false.
        return apply(one, other) if isinstance(one, int) and isinstance(other, int) else None

    return run
