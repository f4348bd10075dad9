"""A family: a function from parameters to an operator, with the values that each parameter may take."""

from __future__ import annotations

import functools
import inspect
import math
import numbers
from typing import Any, Callable, Sequence, overload

from ._operator import Operator

Builder = Callable[..., Operator]


class Family:
    """What `@proxlab.family` makes of a function. Calling it with parameters still returns the operator."""

    __test__ = True

    def __init__(self, build: Builder, parameters: dict[str, Sequence[Any]], known_failure: str | None) -> None:
        functools.update_wrapper(self, build, updated=["__dict__"] if inspect.isfunction(build) else [])
        self.__name__: str = getattr(build, "__name__", "family")
        try:
            inspect.signature(build).bind(**parameters)
        except TypeError as mismatch:
            raise TypeError(f"the parameters of the family {self.__name__} do not fit its function: {mismatch}")
        self.build = build
        self.parameters = parameters
        self.known_failure = known_failure
        # pytest reads this, and so passes its `request` fixture and does not look for fixtures named like parameters.
        self.__signature__ = inspect.Signature([inspect.Parameter("request", inspect.Parameter.KEYWORD_ONLY)])

    def __call__(self, *arguments: Any, **parameters: Any) -> Any:
        if hasattr(parameters.get("request"), "session"):
            from ._pytest_plugin import run_test
            __tracebackhide__ = True
            return run_test(parameters["request"])
        return self.build(*arguments, **parameters)

    def __set_name__(self, owner: type, name: str) -> None:
        raise TypeError(f"the family {name} must be at the top level of its file, not in the class {owner.__name__}")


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
