"""A family: a function from parameters to an operator, with the values that each parameter may take."""

from __future__ import annotations

import functools
import inspect
import itertools
import math
import numbers
import re
from typing import Any, Callable, Iterator, NamedTuple, Sequence, overload

from ._operator import Operator

Builder = Callable[..., Operator]


class Family:
    """What `@proxlab.family` makes of a function. Calling it with parameters still returns the operator."""

    __test__ = True

    def __init__(self, build: Builder, parameters: dict[str, Sequence[Any]], known_failure: str | None) -> None:
        functools.update_wrapper(self, build, updated=["__dict__"] if inspect.isfunction(build) else [])
        self.__name__: str = getattr(build, "__name__", "family")
        self.build = build
        self.parameters = parameters
        self.known_failure = known_failure
        # A parametrize mark, which may be still to come, can give the other arguments.
        _require_fit(self.__name__, inspect.signature(build).bind_partial, parameters)
        # pytest evaluates the string condition of a skipif mark in these.
        self.__globals__ = getattr(inspect.unwrap(build), "__globals__", {})

    @property
    def __signature__(self) -> inspect.Signature:
        """Makes pytest pass its `request` fixture, and not look for fixtures named like the parameters."""
        names = ["request", *(name for names, _ in _marks(self) for name in names)]
        return inspect.Signature([inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY) for name in names])

    def __call__(self, *arguments: Any, **parameters: Any) -> Any:
        if hasattr(parameters.get("request"), "session"):
            from ._pytest_plugin import run_test
            __tracebackhide__ = True
            return run_test(parameters["request"])
        return self.build(*arguments, **parameters)

    def case(self, position: int) -> Family:
        """Returns the family that has one combination of the values of its parametrize marks filled in."""
        build = functools.partial(self.build, **_parametrized(self)[position])
        return Family(build, self.parameters, self.known_failure)

    def __set_name__(self, owner: type, name: str) -> None:
        raise TypeError(f"the family {name} must be at the top level of its file, not in the class {owner.__name__}")


class Case(NamedTuple):
    """A family as `check` lists it: by a name, with source code that gives it, and with the values of its marks."""

    name: str
    code: str
    family: Family
    arguments: dict[str, Any]


def cases(name: str, declared: Family) -> Iterator[Case]:
    """Yields the family itself or, under pytest's parametrize marks, one for each combination of their values."""
    combinations = _parametrized(declared)
    labels = ["-".join(_label(*each) for each in arguments.items()) for arguments in combinations]
    for position, (label, arguments) in enumerate(zip(labels, combinations)):
        _require_fit(name, inspect.signature(declared.build).bind, {**declared.parameters, **arguments})
        if arguments:
            label += f"-{position}" if labels.count(label) > 1 else ""
            yield Case(f"{name}[{label}]", f"{name}.case({position})", declared.case(position), arguments)
        else:
            yield Case(name, name, declared, arguments)


@overload
def family(build: Builder, /) -> Family: ...


@overload
def family(*, known_failure: str | None = None, **parameters: Sequence[Any]) -> Callable[[Builder], Family]: ...


def family(build: Builder | None = None, /, *, known_failure: str | None = None,
           **parameters: Sequence[Any]) -> Family | Callable[[Builder], Family]:
    """Marks a function that returns an `Operator` as a family to check.

    Each keyword names an argument of the function, and gives its values: a closed real interval `(low, high)`, a
    `range`, or a list of choices. The function declines a combination by raising ValueError.

    With `known_failure="reason"`, the family passes only while it fails.
    """
    for name, values in parameters.items():
        _check_values(name, values)
    if known_failure is not None and not (isinstance(known_failure, str) and known_failure.strip()):
        raise TypeError(f"known_failure must be a reason in words, but is {known_failure!r}")
    if build is not None and not callable(build):
        raise TypeError(f"a parameter needs a name, as in family(weight={build!r})")

    def decorate(function: Builder) -> Family:
        return Family(function, parameters, known_failure)

    return decorate if build is None else decorate(build)


def _check_values(name: str, values: object) -> None:
    if isinstance(values, (range, list)):
        if not values:
            raise ValueError(f"the parameter {name} has no values: {values!r}")
    elif isinstance(values, tuple) and len(values) == 2 and all(map(_is_real, values)):
        if not -math.inf < values[0] <= values[1] < math.inf:
            raise ValueError(f"the interval of {name} must have finite ends, the lower one first, but is {values!r}")
    else:
        raise TypeError(f"the parameter {name} must be an interval (low, high), a range or a list of choices, "
                        f"but is {values!r}")


def _is_real(value: object) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def _require_fit(name: str, bind: Callable[..., object], arguments: dict[str, Any]) -> None:
    try:
        bind(**arguments)
    except TypeError as mismatch:
        raise TypeError(f"the parameters of the family {name} do not fit its function: {mismatch}") from None


def _marks(declared: Family) -> Iterator[tuple[list[str], list[Any]]]:
    """Yields the names and the rows of values of each parametrize mark."""
    for mark in getattr(declared, "pytestmark", []):
        if mark.name == "parametrize":
            given = {**dict(zip(("argnames", "argvalues"), mark.args)), **mark.kwargs}
            names, rows = given["argnames"], list(given["argvalues"])
            # An iterator can be read only once, and pytest reads it too.
            if len(mark.args) > 1:
                object.__setattr__(mark, "args", (names, rows, *mark.args[2:]))
            else:
                mark.kwargs["argvalues"] = rows
            is_bare = isinstance(names, str) and len(names.replace(",", " ").split()) == 1
            rows = [row.values if type(row).__name__ == "ParameterSet" else [row] if is_bare else row for row in rows]
            yield names.replace(",", " ").split() if isinstance(names, str) else list(names), rows


def _parametrized(declared: Family) -> list[dict[str, Any]]:
    marks = [[list(zip(names, row)) for row in rows] for names, rows in _marks(declared)]
    return [dict(itertools.chain(*rows)) for rows in itertools.product(*marks)]


def _label(name: str, value: object) -> str:
    """Is the same in every process, as a repr with an address is not."""
    is_plain = value is None or isinstance(value, (str, int, float))
    return re.sub(r"[^\w.+-]", "_", str(value if is_plain else getattr(value, "__name__", name)), flags=re.ASCII)
