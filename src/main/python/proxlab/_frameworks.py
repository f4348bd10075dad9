"""What differs between NumPy, PyTorch and JAX. A framework is imported only when an operator names it."""

from __future__ import annotations

import importlib
from contextlib import contextmanager, nullcontext
from typing import Any, Callable, ContextManager, Iterator

from ._arrays import numpy


class Framework:
    """NumPy itself, and the base of the others."""

    #: Whether it compiles for each new shape.
    compiles = False

    def from_numpy(self, array: Any) -> Any:
        return array

    def to_numpy(self, result: Any) -> Any:
        return result

    def narrows_input(self) -> bool:
        """Tells whether it turns doubles into float32 outside `in_doubles`."""
        return False

    def in_doubles(self) -> ContextManager[None]:
        """Makes double precision the default, so that a constant made during a call does not round the answer."""
        return nullcontext()

    def backward(self, function: Callable[[Any], Any], x: Any, weights: Any) -> Any:
        """Returns the gradient of the weighted sum of the function, with a complex number as a pair of reals."""
        raise TypeError("NumPy cannot differentiate")


class Torch(Framework):
    """A tensor shares its memory with the NumPy array, so whatever a call overwrites is seen."""

    def __init__(self) -> None:
        self.torch: Any = importlib.import_module("torch")

    def from_numpy(self, array: Any) -> Any:
        return self.torch.from_numpy(array)

    def to_numpy(self, result: Any) -> Any:
        if not isinstance(result, self.torch.Tensor):
            return result
        result = result.float() if result.dtype == self.torch.bfloat16 else result
        return result.detach().cpu().resolve_conj().resolve_neg().numpy()

    @contextmanager
    def in_doubles(self) -> Iterator[None]:
        before = self.torch.get_default_dtype()
        self.torch.set_default_dtype(self.torch.float64)
        try:
            yield
        finally:
            self.torch.set_default_dtype(before)

    def backward(self, function: Callable[[Any], Any], x: Any, weights: Any) -> Any:
        with self.torch.enable_grad():
            total = self.torch.real((weights.conj() * function(x.requires_grad_()).reshape(x.shape)).sum())
            gradient = self.torch.autograd.grad(total, x, allow_unused=True)[0] if total.requires_grad else None
        return self.torch.zeros_like(x) if gradient is None else gradient


class Jax(Framework):
    compiles = True

    def __init__(self) -> None:
        self.jax: Any = importlib.import_module("jax")
        # Older releases have the switch elsewhere.
        owner = self.jax if hasattr(self.jax, "enable_x64") else importlib.import_module("jax.experimental")
        self.enable_x64 = owner.enable_x64

    def from_numpy(self, array: Any) -> Any:
        # JAX may keep the memory, which the caller is free to use again.
        return self.jax.device_put(array.copy())

    def to_numpy(self, result: Any) -> Any:
        return numpy.asarray(result) if isinstance(result, self.jax.Array) else result

    def narrows_input(self) -> bool:
        return not self.jax.config.jax_enable_x64

    @contextmanager
    def in_doubles(self) -> Iterator[None]:
        with self.enable_x64(True):
            yield

    def backward(self, function: Callable[[Any], Any], x: Any, weights: Any) -> Any:
        answer, pull_back = self.jax.vjp(function, x)
        # JAX pairs complex numbers without a conjugate.
        cotangent = numpy.conj(numpy.asarray(weights)).astype(answer.dtype).reshape(answer.shape)
        return numpy.conj(numpy.asarray(pull_back(cotangent)[0]))


FRAMEWORKS: dict[str, type[Framework]] = {"numpy": Framework, "torch": Torch, "jax": Jax}
