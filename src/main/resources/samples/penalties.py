"""Three families of operators for `proxlab check` or pytest. The prox of MCP has a fault at long steps."""

import numpy as np

import proxlab


def soft(x, threshold):
    return np.sign(x) * np.maximum(np.abs(x) - threshold, 0)


@proxlab.family(width=(0, 100), weight=(0, 10))
def test_huber(width, weight):
    def value(x):
        inner = np.minimum(np.abs(x), width)
        return weight * np.sum(inner * (np.abs(x) - inner / 2))

    def prox(x, mu):
        t = mu * weight
        return np.where(np.abs(x) <= width * (1 + t), x / (1 + t), soft(x, t * width))

    return proxlab.Operator(value=value, prox=prox, gradient=lambda x: weight * np.clip(x, -width, width))


@proxlab.family(rows=range(1, 5), columns=range(1, 5))
def test_nuclear(rows, columns):
    def prox(x, mu):
        u, s, vh = np.linalg.svd(x, full_matrices=False)
        return (u * soft(s, mu)) @ vh

    return proxlab.Operator(value=lambda x: np.linalg.norm(x, "nuc"), prox=prox, shape=(rows, columns),
                            dtypes=["float64", "complex128"])


@proxlab.family(theta=(1, 10))
def test_mcp(theta):
    def value(x):
        size = np.minimum(np.abs(x), theta)
        return np.sum(size - size**2 / (2 * theta))

    def prox(x, mu):
        if mu >= theta:
            return np.where(np.abs(x) > mu, x, 0)
        return np.where(np.abs(x) >= theta, x, soft(x, mu) / (1 - mu / theta))

    return proxlab.Operator(value=value, prox=prox)
