"""Faulty families on tensors and their sound twins, as in families.py. SPECIMEN_ARRAY is "torch" or "jax"."""

import functools
import os

import numpy as np

import proxlab
from families import twins

ARRAY = os.environ["SPECIMEN_ARRAY"]
Operator = functools.partial(proxlab.Operator, array=ARRAY)

if ARRAY == "torch":
    import torch as xp

    def jit(function):
        return function

    def detached(x):
        return x.detach()
else:
    import jax.numpy as xp
    from jax import jit
    from jax.lax import stop_gradient as detached


def soft(x, threshold):
    return xp.sign(x) * xp.clip(abs(x) - threshold, 0, None)


def shrink(x, squares, threshold):
    """Scales x as the prox of a norm does, and takes no root at 0."""
    is_large = squares > threshold**2
    return xp.where(is_large, x - threshold * x / xp.sqrt(xp.where(is_large, squares, 1)), 0 * x)


@twins("derivative")
def root_at_zero(faulty):
    def prox(x, mu):
        size = xp.sqrt((x * x).sum())
        return xp.where(size > mu, x - mu * x / size, 0 * x) if faulty else shrink(x, (x * x).sum(), mu)
    return Operator(prox=jit(prox), shape=3, differentiable=True)


@twins("derivative")
def detached_norm(faulty):
    def prox(x, mu):
        squares = (x.conj() * x).real.sum()
        return shrink(x, detached(squares) if faulty else squares, mu)
    return Operator(prox=jit(prox), shape=2, dtypes=["complex64"], differentiable=True)


@twins("derivative")
def straight_through_rounding(faulty):
    def prox(x, mu):
        nearest = xp.round(20 * x) / 20
        return x + detached(nearest - x) if faulty else nearest
    return Operator(prox=jit(prox), shape=1, rho=np.inf, dtypes=["float32"], differentiable=True)


@twins("batch-independent")
def sum_over_the_batch(faulty):
    def prox(x, mu):
        squares = (x * x).sum(1)[:, None]
        return shrink(x, squares.sum() if faulty else squares, mu)
    return Operator(jit(lambda x: xp.sqrt((x * x).sum(1))), jit(prox), shape=(3, 2), batched=True)


@twins("resolvent", weight=[0, 0.3])
def fault_below_float32(faulty, weight):
    def prox(x, mu):
        return soft(x, mu * xp.asarray(weight) + 1e-6 * faulty)
    return Operator(prox=jit(prox), shape=2, differentiable=True)


@twins("resolvent")
def float32_constant(faulty):
    weight = xp.asarray(np.float32(0.3))
    return Operator(prox=jit(lambda x, mu: soft(x, weight * (1 if faulty else mu))), shape=2)


if ARRAY == "torch":
    @twins("input-untouched")
    def clamps_in_place(faulty):
        return Operator(lambda x: (x >= 0).all(), lambda x, mu: x.clamp_(min=0) if faulty else x.clamp(min=0))
else:
    @twins("single-precision")
    def cancels_in_float32(faulty):
        return Operator(prox=lambda x, mu: (x / (1 + mu) + 1e6 * faulty) - 1e6 * faulty, shape=2)
