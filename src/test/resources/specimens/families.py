"""For each kind of fault, a faulty family and its sound twin.

`@twins(CAUSE, ...)` on `name(faulty, ...)` defines the families `faulty_name` and `sound_name`. CAUSE is the law that
must be named as the root cause, with alternatives separated by "|". SpecimensTest reads it from this text.
"""

import functools
import math

import numpy as np

import proxlab
from proxlab import Operator

REAL = ["float64", "float32"]
COMPLEX = ["float64", "complex128"]
WHOLE = ["float64", "int64"]


def twins(cause, **parameters):
    def define(build):
        for prefix, faulty in (("faulty_", True), ("sound_", False)):
            twin = proxlab.family(**parameters)(functools.partial(build, faulty))
            build.__globals__[prefix + build.__name__] = twin
    return define


def soft(x, threshold):
    return np.sign(x) * np.maximum(np.abs(x) - threshold, 0)


def norm(x, axis=None):
    return np.hypot.reduce(np.abs(x).astype(float), axis=axis, keepdims=axis is not None, initial=0)


def shrink(x, size, threshold):
    return x * (np.maximum(size - threshold, 0) / np.where(size > 0, size, 1))


def l1(weight):
    return lambda x: weight * np.abs(x).sum(dtype=float)


def in_simplex(x, total=1):
    return bool((x >= 0).all() and abs(x.sum() - total) <= 1e-9 * total)


def onto_simplex(x, total=1, top=None):
    x = x - x.max()
    largest = np.sort(x)[::-1][:top]
    levels = (np.cumsum(largest) - total) / np.arange(1, largest.size + 1)
    return np.maximum(x - levels.max(), 0)


def nuclear(x):
    return np.linalg.svd(x, compute_uv=False).sum()


def best_of(candidates, penalty, x, mu):
    """Returns, entry by entry, the candidate with the least objective."""
    candidates = np.array(np.broadcast_arrays(*candidates))
    best = np.argmin(penalty(candidates) + (candidates - x) ** 2 / (2 * mu), axis=0)
    return np.take_along_axis(candidates, best[None], axis=0)[0]


def mcp(t, theta):
    size = np.minimum(np.abs(t), theta)
    return size - size**2 / (2 * theta)


def firm(x, mu, theta):
    return np.where(np.abs(x) >= theta, x, soft(x, mu) / (1 - mu / theta))


# A parameter that is right only at 1, or only where two are equal

@twins("minimises", weight=(0, 10), mix=(0, 1))
def elastic_net_weight(faulty, weight, mix):
    ridge = (1 - mix) * (1 if faulty else weight)
    return Operator(value=lambda x: weight * (mix * np.abs(x).sum() + (1 - mix) * (x @ x) / 2),
                    prox=lambda x, mu: soft(x, mu * weight * mix) / (1 + mu * ridge))


@twins("minimises", scale=(0.1, 10))
def scale_not_squared(faulty, scale):
    return Operator(value=lambda x: (scale * x) @ (scale * x) / 2,
                    prox=lambda x, mu: x / (1 + mu * (scale if faulty else scale**2)))


@twins("minimises|in-domain", radius=(0.1, 10))
def ball_radius(faulty, radius):
    def prox(x, mu):
        return x if norm(x) <= radius else x / norm(x) * (1 if faulty else radius)
    return Operator(value=lambda x: norm(x) <= radius * (1 + 1e-12), prox=prox)


@twins("minimises", method=["clip", "sign", "where"], weight=(0, 5))
def one_method_of_three(faulty, method, weight):
    def prox(x, mu):
        t = mu * weight
        if method == "where":
            return np.where(np.abs(x) > t, x - (t if faulty else t * np.sign(x)), 0)
        return x - np.clip(x, -t, t) if method == "clip" else soft(x, t)
    return Operator(value=l1(weight), prox=prox)


# A parameter at the end of its range, at 0 or 1, or equal to another

@twins("in-domain", count=range(0, 8))
def keep_no_entries(faulty, count):
    def prox(x, mu):
        order = np.argsort(np.abs(x))
        kept = order[-count:] if faulty else order[::-1][:count]
        p = np.zeros_like(x)
        p[kept] = x[kept]
        return p
    return Operator(value=lambda x: np.count_nonzero(x) <= count, prox=prox, rho=math.inf)


@twins("finite", weight=(0, 10))
def group_of_weight_zero(faulty, weight):
    def prox(x, mu):
        t = mu * weight
        return x * (1 - t / np.maximum(norm(x), t)) if faulty else shrink(x, norm(x), t)
    return Operator(value=lambda x: weight * norm(x), prox=prox)


@twins("finite", mix=(0, 1))
def mix_at_its_upper_end(faulty, mix):
    def prox(x, mu):
        if faulty:
            stiffness = 1 / (mu * (1 - mix))
            return soft(x, mu * mix) * stiffness / (1 + stiffness)
        return soft(x, mu * mix) / (1 + mu * (1 - mix))
    return Operator(value=lambda x: mix * np.abs(x).sum() + (1 - mix) * (x @ x) / 2, prox=prox)


@twins("finite", low=(-3, 5), high=(-2, 7))
def box_of_no_width(faulty, low, high):
    if low > high:
        raise ValueError("the box is empty")

    def prox(x, mu):
        return np.clip(low + (high - low) * ((x - low) / (high - low)) if faulty else x, low, high)
    return Operator(value=lambda x: ((low <= x) & (x <= high)).all(), prox=prox)


@twins("minimises", centre=(-5, 5))
def zero_taken_for_absent(faulty, centre):
    used = (centre or 1.0) if faulty else centre
    return Operator(value=lambda x: np.abs(x - centre).sum(), prox=lambda x, mu: used + soft(x - used, mu))


@twins("minimises", weight=(0, 7))
def shortcut_at_one(faulty, weight):
    def prox(x, mu):
        return soft(x, 1 if faulty and weight == 1 else mu * weight)
    return Operator(value=l1(weight), prox=prox)


# Long steps on a penalty that is not convex

@twins("large-steps|minimises", theta=(1.5, 10))
def mcp_long_step(faulty, theta):
    def prox(x, mu):
        if mu < theta:
            return firm(x, mu, theta)
        return np.where(np.abs(x) > (mu if faulty else math.sqrt(mu * theta)), x, 0)
    return Operator(value=lambda x: mcp(x, theta).sum(), prox=prox, rho=1 / theta)


@twins("large-steps|minimises", theta=(1.5, 10))
def mcp_long_step_without_rho(faulty, theta):
    def prox(x, mu):
        if mu < theta:
            return firm(x, mu, theta)
        return np.where(np.abs(x) > (mu if faulty else math.sqrt(mu * theta)), x, 0)
    return Operator(value=lambda x: mcp(x, theta).sum(), prox=prox)


@twins("large-steps|minimises", width=(0.1, 1))
def log_local_minimiser(faulty, width):
    def penalty(t):
        return np.log1p(np.abs(t) / width)

    def prox(x, mu):
        size = np.abs(x)
        square = (size + width) ** 2 - 4 * mu
        root = np.sqrt(np.maximum(square, 0))
        larger = np.where(size >= width, (size - width + root) / 2, 2 * (size * width - mu) / (width - size + root))
        local = np.sign(x) * np.where(square >= 0, np.maximum(larger, 0), 0)
        return local if faulty or mu < width**2 else best_of([local, 0], penalty, x, mu)
    return Operator(value=lambda x: penalty(x).sum(), prox=prox, rho=1 / width**2)


@twins("minimises|large-steps", weight=(0, 10))
def hard_threshold_without_rho(faulty, weight):
    def prox(x, mu):
        return np.where(np.abs(x) > math.sqrt((1 if faulty else 2) * mu * weight), x, 0)
    return Operator(value=lambda x: weight * np.count_nonzero(x), prox=prox)


# A crash where a refusal was due

@twins("large-steps|finite", theta=(1.5, 10))
def crash_at_the_limit(faulty, theta):
    def prox(x, mu):
        if mu > theta or (mu == theta and not faulty):
            raise ValueError("the step is too long")
        return np.where(np.abs(x) >= theta, x, soft(x, mu) * (theta / (theta - mu)))
    return Operator(value=lambda x: mcp(x, theta).sum(), prox=prox, rho=1 / theta)


@twins("large-steps|finite", theta=(1.5, 10))
def crash_beyond_the_limit(faulty, theta):
    def prox(x, mu):
        if mu >= theta:
            raise (KeyError if faulty else NotImplementedError)("long steps")
        return firm(x, mu, theta)
    return Operator(value=lambda x: mcp(x, theta).sum(), prox=prox)


# Shapes

@twins("minimises", rows=range(1, 6), columns=range(1, 6))
def nuclear_wide(faulty, rows, columns):
    def prox(x, mu):
        u, s, vt = np.linalg.svd(x, full_matrices=False)
        return (u * np.maximum(s - (mu * columns / rows if faulty and columns > rows else mu), 0)) @ vt
    return Operator(value=nuclear, prox=prox, shape=(rows, columns))


@twins("minimises", weight=(0, 10))
def one_norm_for_all_rows(faulty, weight):
    return Operator(value=lambda x: weight * norm(x, 1).sum(), shape=(None, None),
                    prox=lambda x, mu: shrink(x, norm(x, None if faulty else 1), mu * weight))


@twins("in-domain|minimises")
def wrong_axis(faulty):
    return Operator(value=lambda x: all(in_simplex(column) for column in x.T), shape=(3, None),
                    prox=lambda x, mu: np.apply_along_axis(onto_simplex, 1 if faulty else 0, x))


@twins("finite", weight=(0, 10))
def transposed_answer(faulty, weight):
    return Operator(value=l1(weight), prox=lambda x, mu: soft(x.T if faulty else x, mu * weight), shape=(2, 3))


@twins("minimises", weight=(0, 10))
def third_axis(faulty, weight):
    return Operator(value=lambda x: weight * norm(x, -1).sum(), shape=(None, 2, 2),
                    prox=lambda x, mu: shrink(x, norm(x, 1 if faulty else -1), mu * weight))


# Long vectors

@twins("in-domain|minimises", total=(0.5, 10))
def simplex_top_hundred(faulty, total):
    return Operator(value=lambda x: in_simplex(x, total),
                    prox=lambda x, mu: onto_simplex(x, total, 100 if faulty else None))


@twins("minimises", weight=(0, 10))
def last_block_skipped(faulty, weight):
    def prox(x, mu):
        done = x.size - x.size % 256 if faulty and x.size > 256 else x.size
        return np.concatenate([soft(x[:done], mu * weight), x[done:]])
    return Operator(value=l1(weight), prox=prox)


# Complex input

@twins("minimises|finite", weight=(0, 10))
def squares_for_moduli(faulty, weight):
    def prox(x, mu):
        return shrink(x, np.sqrt(np.abs(np.sum(x**2))) if faulty else norm(x), mu * weight)
    return Operator(value=lambda x: weight * norm(x), prox=prox, dtypes=COMPLEX)


@twins("minimises", rows=range(1, 5), columns=range(1, 5))
def transpose_without_conjugate(faulty, rows, columns):
    def prox(x, mu):
        u, s, _ = np.linalg.svd(x, full_matrices=False)
        return shrink(u, s, mu) @ (u.T if faulty else u.conj().T) @ x
    return Operator(value=nuclear, prox=prox, shape=(rows, columns), dtypes=COMPLEX)


@twins("minimises", weight=(0, 10))
def parts_shrunk_apart(faulty, weight):
    def prox(x, mu):
        if faulty and np.iscomplexobj(x):
            return soft(x.real, mu * weight) + 1j * soft(x.imag, mu * weight)
        return shrink(x, np.abs(x), mu * weight)
    return Operator(value=l1(weight), prox=prox, dtypes=COMPLEX)


@twins("minimises")
def imaginary_part_dropped(faulty):
    return Operator(value=lambda x: norm(x) ** 2 / 2, dtypes=COMPLEX,
                    prox=lambda x, mu: (x.real if faulty else x) / (1 + mu))


# Integer and float32 input

@twins("integer-input", weight=(0, 10))
def truncated_to_integers(faulty, weight):
    def prox(x, mu):
        p = np.empty_like(x, dtype=None if faulty else float)
        p[...] = soft(x, mu * weight)
        return p
    return Operator(value=l1(weight), prox=prox, dtypes=WHOLE)


@twins("integer-input", weight=(0, 10))
def integer_division_in_place(faulty, weight):
    def prox(x, mu):
        p = x.copy() if faulty else x.astype(float)
        p /= 1 + mu * weight
        return p
    return Operator(value=lambda x: weight * norm(x) ** 2 / 2, prox=prox, dtypes=WHOLE)


@twins("extreme-input|single-precision", radius=(0.5, 10))
def float32_norm_overflows(faulty, radius):
    def prox(x, mu):
        size = np.sqrt(np.sum(x * x)) if faulty and x.dtype == np.float32 else norm(x)
        return x if size <= radius else (x.astype(float) * (radius / float(size))).astype(x.dtype)
    return Operator(value=lambda x: norm(x) <= radius * (1 + 1e-6), prox=prox, dtypes=REAL)


@twins("single-precision", weight=(0, 10))
def float32_kernel_drops_the_step(faulty, weight):
    def prox(x, mu):
        return soft(x, x.dtype.type(weight if faulty and x.dtype == np.float32 else mu * weight))
    return Operator(value=l1(weight), prox=prox, dtypes=REAL)


# Masked scores

@twins("minimises|in-domain|finite|extreme-input", total=(0.5, 10))
def masked_scores_centred(faulty, total):
    return Operator(value=lambda x: in_simplex(x, total),
                    prox=lambda x, mu: onto_simplex(x - x.mean() if faulty else x, total))


@twins("minimises|in-domain|extreme-input")
def masked_scores_bisected(faulty):
    def prox(x, mu):
        x = x - x.max()
        low, high = min(x.min(), -1) if faulty else -1, 0
        for _ in range(8):
            levels = np.linspace(low, high, 257)
            last = np.count_nonzero(np.maximum(x - levels[:-1, None], 0).sum(axis=1) >= 1) - 1
            low, high = levels[last], levels[last + 1]
        p = np.maximum(x - low, 0)
        return p / p.sum()
    return Operator(value=in_simplex, prox=prox, shape=(3,))


# The rest of the interface

@twins("in-place", weight=(0, 10))
def out_is_x(faulty, weight):
    def prox(x, mu, out=None):
        out = np.empty_like(x) if out is None else out
        sign = np.sign(x)
        np.maximum(np.abs(x) - mu * weight, 0, out=out)
        out *= np.sign(x) if faulty else sign
        return out
    return Operator(value=l1(weight), prox=prox, out=True)


@twins("overwrites-output")
def out_partly_written(faulty):
    def prox(x, mu, out=None):
        out = np.zeros_like(x) if out is None else out
        np.copyto(out, soft(x, mu), where=(np.abs(x) > mu) | (out is x) | (not faulty))
        return out
    return Operator(value=l1(1), prox=prox, out=True)


@twins("overwrites-output|in-place", weight=(0, 10))
def out_ignored(faulty, weight):
    def prox(x, mu, out=None):
        return np.divide(x, 1 + mu * weight, out=None if faulty else out)
    return Operator(value=lambda x: weight * (x @ x) / 2, prox=prox, out=True)


@twins("vector-steps", weight=(0, 10))
def steps_averaged(faulty, weight):
    return Operator(value=l1(weight), vector_steps=True,
                    prox=lambda x, mu: soft(x, weight * (np.mean(mu) if faulty else mu)))


@twins("vector-steps")
def steps_refused(faulty):
    return Operator(value=lambda x: (x * x).sum() / 2, vector_steps=True, shape=(None, 2),
                    prox=lambda x, mu: x / (1 + (float(mu) if faulty else mu)))


@twins("conjugate", weight=(0, 10))
def conjugate_scaled_by_the_step(faulty, weight):
    def prox_conjugate(x, mu):
        bound = weight * (mu if faulty else 1)
        return np.clip(x, -bound, bound)
    return Operator(value=l1(weight), prox=lambda x, mu: soft(x, mu * weight), prox_conjugate=prox_conjugate)


@twins("conjugate", centre=(-5, 5))
def conjugate_without_the_shift(faulty, centre):
    return Operator(value=lambda x: np.sum((x - centre) ** 2) / 2, prox=lambda x, mu: (x + mu * centre) / (1 + mu),
                    prox_conjugate=lambda x, mu: (x - (0 if faulty else mu * centre)) / (1 + mu))


@twins("gradient", width=(0, 100), weight=(0, 10))
def gradient_without_the_weight(faulty, width, weight):
    def value(x):
        inner = np.minimum(np.abs(x), width)
        return weight * np.sum(inner * (np.abs(x) - inner / 2))

    def prox(x, mu):
        t = mu * weight
        return np.where(np.abs(x) <= width * (1 + t), x / (1 + t), x - t * width * np.sign(x))
    return Operator(value=value, prox=prox, gradient=lambda x: (1 if faulty else weight) * np.clip(x, -width, width))


@twins("gradient")
def gradient_conjugated(faulty):
    return Operator(value=lambda x: norm(x) ** 2 / 2, prox=lambda x, mu: x / (1 + mu), dtypes=COMPLEX,
                    gradient=lambda x: x.conj() if faulty else x)


@twins("declared-lipschitz", weight=(0, 10))
def lipschitz_without_the_length(faulty, weight):
    return Operator(value=l1(weight), prox=lambda x, mu: soft(x, mu * weight),
                    lipschitz=weight if faulty else lambda n: weight * math.sqrt(n))


@twins("declared-modulus", theta=(1.5, 10))
def modulus_too_small(faulty, theta):
    def prox(x, mu):
        return firm(x, mu, theta) if mu < theta else np.where(np.abs(x) > math.sqrt(mu * theta), x, 0)
    return Operator(value=lambda x: mcp(x, theta).sum(), prox=prox, rho=(0.5 if faulty else 1) / theta)


@twins("input-untouched", weight=(0, 10))
def input_overwritten(faulty, weight):
    return Operator(value=lambda x: weight * (x @ x) / 2,
                    prox=lambda x, mu: np.divide(x, 1 + mu * weight, out=x if faulty else None))


@twins("stateless", weight=(0, 10))
def first_step_cached(faulty, weight):
    cache = {}
    return Operator(value=lambda x: weight * (x @ x) / 2,
                    prox=lambda x, mu: x / (cache if faulty else {}).setdefault("factor", 1 + mu * weight))


@twins("batch-independent", weight=(0, 10))
def norm_over_the_batch(faulty, weight):
    def prox(x, mu):
        return shrink(x, norm(x.ravel()) if faulty else norm(x, axis=1), mu * weight)
    return Operator(lambda x: weight * norm(x, axis=1), prox, batched=True)


@twins("batch-independent")
def first_sample_decides(faulty):
    def prox(x, mu):
        size = norm(x, axis=1)
        return x if faulty and size[0] <= 1 else x / np.maximum(size, 1)
    return Operator(prox=prox, shape=(None, 3), batched=True)


@twins("resolvent", weight=(0, 10))
def squared_step_without_value(faulty, weight):
    return Operator(prox=lambda x, mu: soft(x, weight * (mu**2 if faulty else mu)))


@twins("single-precision")
def complex64_loses_its_phase(faulty):
    def prox(x, mu):
        return shrink(x.real if faulty and x.dtype != complex else x, np.abs(x), mu)
    return Operator(l1(1), prox, dtypes=["complex128", "complex64"])
