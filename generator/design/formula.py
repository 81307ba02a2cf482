"""Formulas that are written once: the function that computes a value also gives the line that shows it.

A formula is a function of one `return` expression, in the units its decorator names. Callers pass and get inside
units. The report's symbolic and substituted lines are read off the function's own source, as text in which only
<sub> and <sup> are markup.
"""

import ast
import inspect
import math
import pkgutil
import textwrap
from collections.abc import Callable, Mapping
from functools import cached_property
from operator import truediv
from typing import Any, Generic, ParamSpec

from ...details.units import UNITS

P = ParamSpec("P")

_LETTERS = {
    "alpha": "α", "beta": "β", "gamma": "γ", "Delta": "Δ", "epsilon": "ε", "theta": "θ", "lambda": "λ", "mu": "μ",
    "rho": "ρ", "phi": "φ", "pi": "π", "fc": "f′<sub>c</sub>", "phiMn": "φM<sub>n</sub>", "phiPn": "φP<sub>n</sub>",
}  # fmt: skip
_OPERATORS = {ast.Add: (" + ", 1), ast.Sub: (" − ", 1), ast.Mult: (" × ", 2), ast.Div: (" / ", 2)}
_COMPARISONS = {ast.Lt: "&lt;", ast.LtE: "≤", ast.Gt: "&gt;", ast.GtE: "≥"}
_OPPOSITES = {ast.Lt: "≥", ast.LtE: "&gt;", ast.Gt: "≤", ast.GtE: "&lt;"}
_ATOM = 4


def cos(degrees: float) -> float:
    return math.cos(math.radians(degrees))


def sin(degrees: float) -> float:
    return math.sin(math.radians(degrees))


def tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))


def cot(degrees: float) -> float:
    return 1 / tan(degrees)


def symbol(name: str) -> str:
    """`gamma_EH` as γ with the subscript EH."""
    letter, _, subscript = name.partition("_")
    return _LETTERS.get(letter, letter) + (f"<sub>{subscript.replace('_', ',')}</sub>" if subscript else "")


def figure(value: float) -> str:
    """A number to four significant figures, without an exponent."""
    if value == 0:
        return "0"
    decimals = max(0, 3 - math.floor(math.log10(abs(value))))
    text = f"{value:.{min(decimals, 10)}f}"
    return (text.rstrip("0").rstrip(".") if "." in text else text).replace("-", "−")


class Formula(Generic[P]):
    def __init__(self, function: Callable[P, float], name: str, unit: str, source: str, units: dict[str, str]) -> None:
        self.function = function
        self.name = name
        self.unit = unit
        self.source = source
        code = function.__code__
        self.units = {parameter: units.get(parameter, "") for parameter in code.co_varnames[: code.co_argcount]}
        self._sizes = {parameter: UNITS[each] for parameter, each in self.units.items()}
        self._in_order, self._size = tuple(self._sizes.values()), UNITS[unit]

    def __reduce__(self) -> tuple[Any, ...]:
        """It goes to another process by its name, as a function does."""
        return pkgutil.resolve_name, (f"{self.function.__module__}:{self.function.__qualname__}",)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        if kwargs:
            return self.evaluate(self.numbers(args, kwargs))
        function: Callable[..., float] = self.function  # sizing comes here a hundred thousand times
        return function(*map(truediv, args, self._in_order)) * self._size

    def numbers(self, args: tuple[Any, ...], kwargs: Mapping[str, Any]) -> dict[str, float]:
        """The arguments, in the formula's own units."""
        given = {name: value / size for (name, size), value in zip(self._sizes.items(), args, strict=False)}
        return given | {name: value / self._sizes[name] for name, value in kwargs.items()} if kwargs else given

    def evaluate(self, numbers: Mapping[str, float]) -> float:
        function: Callable[..., float] = self.function
        return function(**numbers) * self._size

    @cached_property
    def _expression(self) -> ast.expr:
        definition = ast.parse(textwrap.dedent(inspect.getsource(self.function))).body[0]
        assert isinstance(definition, ast.FunctionDef)
        last = definition.body[-1]
        assert isinstance(last, ast.Return) and last.value, f"{definition.name} must end in one return expression"
        return last.value

    def written(self, numbers: Mapping[str, float]) -> tuple[str, str]:
        """The formula in symbols, and with these numbers put in. Of a choice, only the branch that applies."""
        node, conditions = self._expression, list[str]()
        while isinstance(node, ast.IfExp):
            test = node.test
            assert isinstance(test, ast.Compare)
            holds = eval(compile(ast.Expression(test), "<formula>", "eval"), self.function.__globals__, dict(numbers))
            sign = (_COMPARISONS if holds else _OPPOSITES)[type(test.ops[0])]
            conditions.append(f"{_text(test.left, None)[0]} {sign} {_text(test.comparators[0], None)[0]}")
            node = node.body if holds else node.orelse
        since = f", since {' and '.join(conditions)}" if conditions else ""
        return _text(node, None)[0] + since, _text(node, numbers)[0]


def formula(name: str, unit: str, source: str, /, **units: str) -> Callable[[Callable[P, float]], Formula[P]]:
    """Marks a function as the formula for `name`. `units` gives the unit in which it takes each argument."""
    return lambda function: Formula(function, name, unit, source, units)


def _text(node: ast.expr, numbers: Mapping[str, float] | None) -> tuple[str, int]:
    """An expression's text, and how tightly it binds."""

    def inner(child: ast.expr, least: int) -> str:
        text, binding = _text(child, numbers)
        return text if binding >= least else f"({text})"

    match node:
        case ast.Constant(value=int() | float() as value):
            return f"{value:g}", _ATOM
        case ast.Name(id=name) if numbers is not None and name in numbers:
            return figure(numbers[name]), _ATOM if numbers[name] >= 0 else 0
        case ast.Name(id=name):
            return symbol(name), _ATOM
        case ast.BinOp(left=left, op=ast.Pow(), right=right):
            return (
                f"{inner(left, _ATOM)}<sup>{_text(right, numbers)[0].replace('<sub>', '').replace('</sub>', '')}</sup>",
                3,
            )
        case ast.BinOp(left=left, op=op, right=right):
            sign, binding = _OPERATORS[type(op)]
            return inner(left, binding) + sign + inner(right, binding + isinstance(op, ast.Sub | ast.Div)), binding
        case ast.Call(func=ast.Name(id="sqrt"), args=[argument]):
            return f"√{inner(argument, _ATOM)}", 3
        case ast.Call(func=ast.Name(id=name), args=arguments):
            return f"{name}({', '.join(inner(argument, 0) for argument in arguments)})", _ATOM
        case _:
            raise TypeError(f"a formula cannot hold {ast.unparse(node)}")
