"""Makes one call of an operator, and writes what came of it as the lines of a reply."""

from __future__ import annotations

import math
import struct
from binascii import b2a_base64
from typing import Any, Callable

from ._arrays import Numbers, from_array, numpy, pack, to_array, unpack
from ._declarations import is_plain
from ._operator import Operator

#: Starts every line of a reply, so that nothing else that the process prints can be taken for one.
MARK = b"\x1eproxlab "
OK = MARK + b"ok "

#: What `out` holds before a call that must overwrite it.
STALE_ENTRY = 7

DOUBLE = struct.Struct("<d")

#: Not empty if NumPy has overflowed since it was last cleared.
OVERFLOWS: set[str] = set()


def watch_for_overflow() -> None:
    """Silences NumPy's floating-point warnings, but keeps track of overflow, which can explain an infinite value."""
    if numpy:
        numpy.seterrcall(lambda kind, flag: OVERFLOWS.add(kind))
        numpy.seterr(all="ignore", over="call")


def line(text: str) -> bytes:
    return MARK + text.encode(errors="replace") + b"\n"


class Member:
    """An operator, and the arrays of earlier calls that a later one might wrongly touch."""

    def __init__(self, operator: Operator) -> None:
        self.operator = operator
        self.functions: Any = operator if is_plain(operator) else operator.on_numpy()
        self.last_answer: Any = None
        self.last_doubles = b""
        self.reused_inputs: dict[tuple[str, tuple[int, ...]], Any] = {}


class Caller:
    """Calls a member on arrays of one type and shape. An empty shape stands for the vectors of a plain file."""

    def __init__(self, member: Member, dtype: str = "float64", shape: tuple[int, ...] = ()) -> None:
        self.member = member
        self.functions = member.functions
        self.dtype = dtype
        self.shape = shape

    def value(self, doubles: bytes) -> bytes:
        OVERFLOWS.clear()
        try:
            result, notices = self._call(self.functions.value, self._array(doubles))
        except OverflowError:
            OVERFLOWS.add("overflow")
            result, notices = math.inf, b""
        if OVERFLOWS:
            notices += line("overflowed")
        if not isinstance(result, float):
            if hasattr(result, "item") and math.prod(getattr(result, "shape", ())) == 1:
                result = result.item()
            if not isinstance(result, bool):
                return notices + self._scalar("value", result)
            result = 0 if result else math.inf
        return notices + OK + b2a_base64(DOUBLE.pack(result))

    def lipschitz(self, doubles: bytes) -> bytes:
        declared = self.member.operator.lipschitz
        constant = declared(int(unpack(doubles)[0])) if callable(declared) else declared
        return line("ok") if constant is None else self._scalar("lipschitz", constant)

    def gradient(self, doubles: bytes) -> bytes:
        result, notices = self._call(self.functions.gradient, self._array(doubles))
        return notices + self._ok(from_array(result))

    def prox(self, doubles: bytes) -> bytes:
        return self._prox(self.functions.prox, self._array(doubles[8:]), *DOUBLE.unpack_from(doubles))

    def prox_conjugate(self, doubles: bytes) -> bytes:
        return self._prox(self.functions.prox_conjugate, self._array(doubles[8:]), *DOUBLE.unpack_from(doubles))

    def prox_backward(self, doubles: bytes) -> bytes:
        end = 8 + (len(doubles) - 8) // 2
        x, weights = self._array(doubles[end:]), self._array(doubles[8:end])
        return self._ok(from_array(self.functions.prox_backward(x, *DOUBLE.unpack_from(doubles), weights)))

    def prox_steps(self, doubles: bytes) -> bytes:
        end = 8 * math.prod(self.shape)
        steps = to_array(doubles[:end], "float64", self.shape)
        return self._prox(self.functions.prox, self._array(doubles[end:]), steps)

    def prox_reusing(self, doubles: bytes) -> bytes:
        fresh = self._array(doubles[8:])
        x = self.member.reused_inputs.setdefault((self.dtype, self.shape or (len(fresh),)), fresh)
        x[:] = fresh
        # The last answer may be this very array, and then the change is not the operator's doing.
        if self.member.last_answer is not None:
            self.member.last_doubles = from_array(self.member.last_answer).doubles
        return self._prox(self.functions.prox, x, *DOUBLE.unpack_from(doubles))

    def prox_out(self, doubles: bytes) -> bytes:
        out = self._array(pack([STALE_ENTRY] * (len(doubles) // 8 - 1)))

        def fill(x: Any, mu: float) -> Any:
            self.functions.prox(x, mu, out=out)
            return out

        return self._prox(fill, self._array(doubles[8:]), *DOUBLE.unpack_from(doubles))

    def prox_in_place(self, doubles: bytes) -> bytes:
        x = self._array(doubles[8:])
        self.member.last_answer = None
        self.functions.prox(x, *DOUBLE.unpack_from(doubles), out=x)
        return self._ok(from_array(x))

    def _array(self, doubles: bytes) -> Any:
        return to_array(doubles, self.dtype, self.shape)

    def _prox(self, function: Callable[..., Any] | None, x: Any, step: Any) -> bytes:
        member = self.member
        earlier, member.last_answer = member.last_answer, None
        result, notices = self._call(function, x, step)
        if earlier is not None and (now := from_array(earlier).doubles) != member.last_doubles:
            notices += MARK + b"changed-answer " + b2a_base64(now)
        numbers = from_array(result)
        member.last_answer, member.last_doubles = result, numbers.doubles
        return notices + self._ok(numbers)

    @staticmethod
    def _call(function: Any, x: Any, *step: Any) -> tuple[Any, bytes]:
        before = x.tobytes() if numpy else x[:]
        result = function(x, *step)
        if before == (x.tobytes() if numpy else x):
            return result, b""
        return result, MARK + b"changed-input " + b2a_base64(from_array(x).doubles)

    def _ok(self, numbers: Numbers) -> bytes:
        doubles, dtype, shape = numbers
        reply = OK + b2a_base64(doubles)
        if self.shape and (dtype != self.dtype or shape != self.shape):
            return line(f"answer-type {dtype} {'x'.join(map(str, shape))}") + reply
        return line("answer-type complex128") + reply if dtype == "complex128" and not self.shape else reply

    @staticmethod
    def _scalar(name: str, result: Any) -> bytes:
        doubles, dtype, _ = from_array(result)
        count = len(doubles) // (16 if dtype == "complex128" else 8)
        if count != 1:
            raise TypeError(f"{name} returned {count} numbers instead of one")
        return (line("answer-type complex128") if dtype == "complex128" else b"") + OK + b2a_base64(doubles)
