"""Writes what an operator or a family declares in the words of the line protocol."""

from __future__ import annotations

import ast
import json
from typing import Any, Iterator, cast

from ._family import Case
from ._on_numpy import has_single_constants
from ._operator import Operator

FLOAT32_TOLERANCE = 5e-7


def constants(operator: Operator) -> Iterator[str]:
    for name in ("rho", "lipschitz", "tolerance"):
        declared = getattr(operator, name)
        if name == "lipschitz" and callable(declared):
            yield "lipschitz=ask"
        elif declared is not None:
            yield number(name, declared)
    if operator.value is None:
        yield "value=none"


def number(name: str, declared: Any) -> str:
    try:
        return f"{name}={float(declared)!r}"
    except (TypeError, ValueError):
        raise TypeError(f"{name} must be a number, but is a {type(declared).__name__}") from None


def member(operator: Operator) -> Iterator[str]:
    yield from constants(operator)
    lengths = cast("tuple[int | None, ...]", operator.shape)
    yield "shape=" + "x".join("any" if length is None else str(length) for length in lengths)
    yield from _arrays(operator)
    offers = {"prox-reusing": True, "gradient": operator.gradient is not None, "prox-out": operator.out,
              "prox-conjugate": operator.prox_conjugate is not None, "prox-steps": operator.vector_steps,
              "prox-backward": operator.differentiable}
    yield "offers=" + ",".join(request for request, offered in offers.items() if offered)


def _arrays(operator: Operator) -> Iterator[str]:
    framework = operator.on_numpy().framework
    dtypes = list(operator.dtypes)
    if framework.narrows_input() and "float64" in dtypes and "float32" not in dtypes:
        dtypes.append("float32")
        yield "implied=float32"
    yield "dtypes=" + ",".join(dtypes)
    if operator.array != "numpy" and operator.tolerance is None and has_single_constants(operator):
        yield number("tolerance", FLOAT32_TOLERANCE)
    if framework.compiles:
        yield "compiled=yes"
    if operator.batched:
        yield "batched=yes"
    if not is_plain(operator):
        yield "code=.on_numpy()"


def is_plain(operator: Operator) -> bool:
    """Tells whether its functions can be called as they are."""
    return operator.array == "numpy" and not operator.batched


def family(case: Case) -> Iterator[str]:
    declared = case.family
    yield f"family {case.name}"
    if case.code != case.name:
        yield f"code {case.code}"
    if declared.known_failure:
        yield "known-failure " + " ".join(declared.known_failure.split())
    for parameter, values in declared.parameters.items():
        if isinstance(values, tuple):
            yield f"interval {parameter} {float(values[0])!r} {float(values[1])!r}"
        elif isinstance(values, range):
            yield f"range {parameter} {values[0]} {values[-1]} {values.step}"
        else:
            for position, choice in enumerate(values):
                yield f"choice {parameter} {_as_json(choice)}"
                yield "code " + (_literal(choice) or f"{case.code}.parameters[{parameter!r}][{position}]")


def _as_json(choice: Any) -> str:
    try:
        return json.dumps(choice, default=_readable, allow_nan=False)
    except (TypeError, ValueError):
        return json.dumps(repr(choice))


def _readable(choice: Any) -> Any:
    """Avoids the default repr, whose address would make reports differ between runs."""
    if hasattr(choice, "__name__"):
        return str(choice.__name__)
    if hasattr(choice, "tolist"):
        return choice.tolist()
    return type(choice).__name__ if " at 0x" in repr(choice) else repr(choice)


def _literal(choice: Any) -> str | None:
    """Returns source text that gives the choice back, if there is any."""
    text = repr(choice)
    try:
        copy = ast.literal_eval(text)
        return text if type(copy) is type(choice) and copy == choice and "\n" not in text else None
    except (SyntaxError, ValueError, TypeError):
        return None
