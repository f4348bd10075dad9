"""The Huber loss of width 1. Its prox has a fault, for `proxlab check` to find."""

import numpy as np


def value(x):
    return np.sum(np.where(np.abs(x) <= 1, x**2 / 2, np.abs(x) - 0.5))


def prox(x, mu):
    return np.where(np.abs(x) <= 1, x / (1 + mu), x - mu * np.sign(x))


def lipschitz(n):
    return np.sqrt(n)
