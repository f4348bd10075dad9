"""One operator: its functions, and what it declares about them."""

from __future__ import annotations

import numbers
from dataclasses import dataclass
from typing import Any, Callable, Sequence

DTYPES = ("float64", "float32", "complex128", "int64")


@dataclass(frozen=True)
class Operator:
    """A function and its prox: `prox(x, mu)` must minimise `value(y) + |y - x|² / (2 mu)` over y.

    Attributes:
        value: returns a number, infinite outside the domain, or True or False for membership of a set.
        prox: returns an array with the shape of x.
        rho: the modulus of weak convexity, infinite if there is none. If absent, it is found from the values.
        lipschitz: a Lipschitz constant of the value, or a function from the number of entries to one.
        tolerance: the relative accuracy of an iterative prox.
        shape: the shape of x, in which None stands for any length.
        dtypes: the types of x to try: float64, float32, complex128 or int64.
        gradient: the gradient of the value.
        prox_conjugate: the prox of the convex conjugate, called like `prox`.
        vector_steps: whether mu may be an array like x, with one step for each entry.
        out: whether `prox(x, mu, out=...)` fills `out`, which may be x.
    """

    value: Callable[[Any], Any]
    prox: Callable[..., Any]
    rho: float | None = None
    lipschitz: float | Callable[[int], float | None] | None = None
    tolerance: float | None = None
    shape: Sequence[int | None] | int = (None,)
    dtypes: Sequence[Any] = ("float64",)
    gradient: Callable[[Any], Any] | None = None
    prox_conjugate: Callable[[Any, float], Any] | None = None
    vector_steps: bool = False
    out: bool = False

    # A mistake here is a TypeError, because a ValueError would be taken for the family declining its parameters.
    def __post_init__(self) -> None:
        for name in ("value", "prox", "gradient", "prox_conjugate"):
            function = getattr(self, name)
            if not callable(function) and (function is not None or name in ("value", "prox")):
                raise TypeError(f"{name} must be a function, but is {function!r}")
        object.__setattr__(self, "shape", _checked_shape(self.shape))
        object.__setattr__(self, "dtypes", _checked_dtypes(self.dtypes))


def _checked_shape(shape: object) -> tuple[int | None, ...]:
    lengths = tuple(shape) if isinstance(shape, (tuple, list)) and shape else (shape,)
    if not all(length is None or (isinstance(length, numbers.Integral) and int(length) >= 1) for length in lengths):
        raise TypeError(f"shape must hold whole numbers from 1 up, or None for any length, but is {shape!r}")
    return tuple(None if length is None else int(length) for length in lengths)


def _checked_dtypes(dtypes: object) -> tuple[str, ...]:
    given = dtypes if isinstance(dtypes, (tuple, list)) else [dtypes]
    names = tuple(dict.fromkeys(str(getattr(dtype, "__name__", dtype)) for dtype in given))
    if not names or not set(names) <= set(DTYPES):
        raise TypeError(f"dtypes must list some of {', '.join(DTYPES)}, but is {dtypes!r}")
    return names
