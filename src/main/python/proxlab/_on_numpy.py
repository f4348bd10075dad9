"""Gives an operator on tensors or on batches the plain form that the laws expect."""

from __future__ import annotations

import gc
from contextlib import nullcontext
from types import CodeType, FunctionType, ModuleType
from typing import TYPE_CHECKING, Any, Iterator

from ._arrays import numpy
from ._frameworks import FRAMEWORKS

if TYPE_CHECKING:
    from ._operator import Operator

SINGLE_PRECISION = ("float32", "complex64")

#: How many objects are looked at for the constants of an operator.
MOST_OBJECTS = 20_000


class OnNumpy:
    """The functions of an operator, on NumPy arrays. Each call runs in the precision of its x."""

    def __init__(self, operator: Operator) -> None:
        self._operator = operator
        self.framework = FRAMEWORKS[operator.array]()

    def value(self, x: Any) -> Any:
        result = self._call(self._operator.value, x)
        if not self._operator.batched or numpy.size(result) == 1:
            return result
        each = numpy.asarray(result)
        if each.size != len(x):
            raise TypeError(f"value returned {each.size} numbers for a batch of {len(x)}")
        return each.all() if each.dtype == bool else each.sum(dtype=numpy.promote_types(each.dtype, float))

    def prox(self, x: Any, mu: Any, **out: Any) -> Any:
        if numpy.ndim(mu) > 0 and x.dtype.name in SINGLE_PRECISION:
            mu = mu.astype("float32")
        return self._call(self._operator.prox, x, mu, **out)

    def prox_conjugate(self, x: Any, mu: float) -> Any:
        return self._call(self._operator.prox_conjugate, x, mu)

    def gradient(self, x: Any) -> Any:
        return self._call(self._operator.gradient, x)

    def prox_backward(self, x: Any, mu: float, weights: Any) -> Any:
        """Returns the gradient in x of sum(weights * prox(x, mu)), by automatic differentiation."""
        def backward(point: Any, tensor: Any) -> Any:
            return self.framework.backward(lambda y: self._operator.prox(y, mu), point, tensor)

        return self._call(backward, x, weights)

    def _call(self, function: Any, x: Any, *others: Any, **out: Any) -> Any:
        def converted(argument: Any) -> Any:
            return self.framework.from_numpy(argument) if isinstance(argument, numpy.ndarray) else argument

        with nullcontext() if x.dtype.name in SINGLE_PRECISION else self.framework.in_doubles():
            tensor = converted(x)
            keywords = {name: tensor if array is x else converted(array) for name, array in out.items()}
            return self.framework.to_numpy(function(tensor, *map(converted, others), **keywords))


def has_single_constants(operator: Operator) -> bool:
    """Tells whether the functions refer to a float32 array, whose rounding spoils their answers in float64 too."""
    waiting: list[Any] = [operator.value, operator.prox, operator.gradient, operator.prox_conjugate]
    seen = set(map(id, waiting))
    for each in waiting:
        if isinstance(each, (type, ModuleType)):
            continue
        if hasattr(type(each), "__array__"):
            if str(getattr(each, "dtype", "")).endswith(SINGLE_PRECISION):
                return True
        elif len(waiting) < MOST_OBJECTS:
            fresh = {id(other): other for other in _referents(each) if id(other) not in seen}
            seen.update(fresh)
            waiting += fresh.values()
    return False


def _referents(each: Any) -> Iterator[Any]:
    """Of a function's global variables, only those count that it names. The frameworks' own code is left out."""
    if isinstance(each, FunctionType):
        if str(each.__globals__.get("__name__")).split(".")[0] not in FRAMEWORKS:
            yield from (each.__globals__.get(name) for name in _names(each.__code__))
            yield from (each.__closure__, each.__defaults__, each.__kwdefaults__)
        yield getattr(each, "__wrapped__", None)
    else:
        yield from gc.get_referents(each)


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _names(inner)
