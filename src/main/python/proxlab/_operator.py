"""One operator: its functions, and what it declares about them."""

from __future__ import annotations

import numbers
from dataclasses import dataclass
from typing import Any, Callable, Sequence

from ._frameworks import FRAMEWORKS
from ._on_numpy import OnNumpy

DTYPES = ("float64", "float32", "complex128", "complex64", "int64")


@dataclass(frozen=True)
class Operator:
    """A function and its prox: `prox(x, mu)` must minimise `value(y) + |y - x|² / (2 mu)` over y.

    Attributes:
        value: returns a number, infinite outside the domain, or True or False for membership of a set. Without
            it, only the laws that every prox obeys are checked.
        prox: returns an array with the shape of x.
        rho: the modulus of weak convexity, infinite if there is none. If absent, it is found from the values, or
            without them taken to be 0.
        lipschitz: a Lipschitz constant of the value, or a function from the number of entries to one.
        tolerance: the relative accuracy of an iterative prox.
        shape: the shape of x, in which None stands for any length. If absent, x is a vector or a batch of them.
        dtypes: the types of x to try: float64, float32, complex128, complex64 or int64.
        gradient: the gradient of the value.
        prox_conjugate: the prox of the convex conjugate, called like `prox`.
        vector_steps: whether mu may be an array like x, with one step for each entry.
        out: whether `prox(x, mu, out=...)` fills `out`, which may be x.
        array: the kind of array that the functions take and return: "numpy", "torch" or "jax".
        batched: whether the first axis runs over independent samples. `value` may then give one number for each.
        differentiable: whether to check the derivative of `prox` in x that PyTorch or JAX computes.
    """

    value: Callable[[Any], Any] | None = None
    prox: Callable[..., Any] = None  # type: ignore[assignment]  # It is required, but follows a field that is not.
    rho: float | None = None
    lipschitz: float | Callable[[int], float | None] | None = None
    tolerance: float | None = None
    shape: Sequence[int | None] | int | None = None
    dtypes: Sequence[Any] = ("float64",)
    gradient: Callable[[Any], Any] | None = None
    prox_conjugate: Callable[[Any, float], Any] | None = None
    vector_steps: bool = False
    out: bool = False
    array: str = "numpy"
    batched: bool = False
    differentiable: bool = False

    # A mistake here is a TypeError, because a ValueError would be taken for the family declining its parameters.
    def __post_init__(self) -> None:
        for name in ("value", "prox", "gradient", "prox_conjugate"):
            function = getattr(self, name)
            if not callable(function) and (function is not None or name == "prox"):
                raise TypeError(f"{name} must be a function, but is {function!r}")
        if self.array not in list(FRAMEWORKS):
            raise TypeError(f"array must be one of {', '.join(FRAMEWORKS)}, but is {self.array!r}")
        if self.differentiable and self.array == "numpy":
            raise TypeError('differentiable=True needs array="torch" or array="jax"')
        if self.out and self.array == "jax":
            raise TypeError('out=True cannot go with array="jax", whose arrays cannot be written to')
        shape = (None, None) if self.shape is None and self.batched else self.shape
        object.__setattr__(self, "shape", _checked_shape(shape))
        object.__setattr__(self, "dtypes", _checked_dtypes(self.dtypes))

    def on_numpy(self) -> OnNumpy:
        """Returns the functions as the check calls them: on NumPy arrays, and with one value for a whole batch."""
        return OnNumpy(self)


def _checked_shape(shape: object) -> tuple[int | None, ...]:
    lengths = tuple(shape) if isinstance(shape, (tuple, list)) and shape else (shape,)
    if not all(length is None or (isinstance(length, numbers.Integral) and int(length) >= 1) for length in lengths):
        raise TypeError(f"shape must hold whole numbers from 1 up, or None for any length, but is {shape!r}")
    return tuple(None if length is None else int(length) for length in lengths)


def _checked_dtypes(dtypes: object) -> tuple[str, ...]:
    given = dtypes if isinstance(dtypes, (tuple, list)) else [dtypes]
    names = tuple(dict.fromkeys(str(getattr(dtype, "__name__", dtype)).replace("torch.", "") for dtype in given))
    if not names or not set(names) <= set(DTYPES):
        raise TypeError(f"dtypes must list some of {', '.join(DTYPES)}, but is {dtypes!r}")
    return names
