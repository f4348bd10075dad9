"""Checks prox operators against their definition.

Describe each operator of a library as a family, then run `pytest FILE.py` or `proxlab check FILE.py`:

    @proxlab.family(weight=(0, 10))
    def test_ridge(weight):
        return proxlab.Operator(value=lambda x: weight * (x @ x) / 2, prox=lambda x, mu: x / (1 + mu * weight))
"""

from ._family import Family, family
from ._operator import Operator
from ._prove import Conclusion, prove

__all__ = ["Conclusion", "Family", "Operator", "family", "prove"]
