"""Converts between the protocol's numbers, which are doubles in row-major order, and an operator's arrays."""

from __future__ import annotations

import importlib
import struct
from typing import Any, NamedTuple

try:
    numpy: Any = importlib.import_module("numpy")
except ImportError:
    numpy = None


class Numbers(NamedTuple):
    """The entries of an array as doubles, in pairs if they are complex, with the type and shape that it had."""

    doubles: bytes
    dtype: str
    shape: tuple[int, ...]


def pack(values: list[float]) -> bytes:
    return struct.pack(f"<{len(values)}d", *values)


def unpack(doubles: bytes) -> list[float]:
    return list(struct.unpack(f"<{len(doubles) // 8}d", doubles))


def to_array(doubles: bytes, dtype: str, shape: tuple[int, ...]) -> Any:
    """Returns a new array that owns its entries, or a list if NumPy is missing."""
    if numpy is None:
        if dtype != "float64" or len(shape) > 1:
            raise ImportError("NumPy is needed for shapes and for types other than float64")
        return unpack(doubles)
    return numpy.ndarray(shape or -1, "<c16" if dtype.startswith("complex") else "<f8", doubles).astype(dtype)


def from_array(result: Any) -> Numbers:
    """Reads whatever a function returned: an array of any library, nested lists or a number."""
    if numpy is not None and type(result) is numpy.ndarray and result.dtype.kind in "fciub":
        kind = result.dtype.kind
        doubles = result.astype("<c16" if kind == "c" else "<f8", copy=False).tobytes()
        return Numbers(doubles, _nearest_dtype(kind, result.itemsize), result.shape)
    if hasattr(result, "toarray"):
        return from_array(result.toarray())
    nested = result.tolist() if hasattr(result, "tolist") else result
    entries = _flattened(nested)
    if any(isinstance(entry, complex) for entry in entries):
        parts = [part for entry in entries for part in (entry.real, entry.imag)]
        return Numbers(pack(parts), "complex128", _shape(nested))
    is_single = "float32" in str(getattr(result, "dtype", ""))
    return Numbers(pack(entries), "float32" if is_single else "float64", _shape(nested))


def _nearest_dtype(kind: str, size: int) -> str:
    if kind == "f":
        return "float64" if size >= 8 else "float32"
    return "complex128" if kind == "c" else "int64"


def _flattened(nested: Any) -> list[Any]:
    if hasattr(nested, "tolist"):
        nested = nested.tolist()
    if isinstance(nested, (list, tuple)):
        if all(type(entry) is float for entry in nested):
            return list(nested)
        return [entry for part in nested for entry in _flattened(part)]
    if isinstance(nested, complex):
        return [nested]
    if isinstance(nested, (str, bytes)) or not hasattr(nested, "__float__"):
        what = "None" if nested is None else f"a {type(nested).__name__}"
        raise TypeError(f"the function returned {what} where a real number was due")
    return [float(nested)]


def _shape(nested: Any) -> tuple[int, ...]:
    if hasattr(nested, "shape"):
        return tuple(nested.shape)
    if not isinstance(nested, (list, tuple)):
        return ()
    return (len(nested), *(_shape(nested[0]) if nested else ()))
