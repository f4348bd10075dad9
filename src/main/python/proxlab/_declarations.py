"""Writes what an operator or a family declares in the words of the line protocol."""

from __future__ import annotations

import ast
import json
from typing import Any, Iterator

from ._family import Case
from ._operator import Operator


def constants(operator: Operator) -> Iterator[str]:
    for name in ("rho", "lipschitz", "tolerance"):
        declared = getattr(operator, name)
        if name == "lipschitz" and callable(declared):
            yield "lipschitz=ask"
        elif declared is not None:
            yield number(name, declared)


def number(name: str, declared: Any) -> str:
    try:
        return f"{name}={float(declared)!r}"
    except (TypeError, ValueError):
        raise TypeError(f"{name} must be a number, but is a {type(declared).__name__}") from None


def member(operator: Operator) -> Iterator[str]:
    yield from constants(operator)
    lengths = [operator.shape] if isinstance(operator.shape, int) else operator.shape
    yield "shape=" + "x".join("any" if length is None else str(length) for length in lengths)
    yield "dtypes=" + ",".join(operator.dtypes)
    offers = {"prox-reusing": True, "gradient": operator.gradient is not None, "prox-out": operator.out,
              "prox-conjugate": operator.prox_conjugate is not None, "prox-steps": operator.vector_steps}
    yield "offers=" + ",".join(request for request, offered in offers.items() if offered)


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
