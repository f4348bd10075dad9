import proxlab


def ridge(weight, used):
    return proxlab.Operator(value=lambda x: weight * (x * x).sum() / 2, prox=lambda x, mu: x / (1 + mu * used), shape=(2, 2))


@proxlab.family(weight=(0, 10))
def test_sound(weight):
    return ridge(weight, weight)


@proxlab.family(weight=(0, 10))
def test_faulty(weight):
    return ridge(weight, 1)


@proxlab.family(weight=(0, 10), known_failure="the weight is ignored")
def test_known(weight):
    return ridge(weight, 1)
