"""Answers the line protocol for one Python file. `proxlab check` starts it."""

from __future__ import annotations

import importlib
import os
import sys
import threading
import warnings
from binascii import a2b_base64
from types import ModuleType
from typing import Any, BinaryIO, Callable

from . import _declarations
from ._calls import Caller, Member, line, watch_for_overflow
from ._errors import describe, is_skip
from ._family import Case, Family, cases
from ._loading import load
from ._operator import Operator

#: The errors by which an operator declines a step on purpose.
REFUSALS = (ValueError, NotImplementedError)


class Server:
    def __init__(self, path: str, replies: int) -> None:
        self.path = path
        self.replies = replies
        self.families: list[Case] = []
        self.members: dict[str, Member] = {}
        #: The method for each start of a request that has come before, such as "prox 3 float64 2x5".
        self.callers: dict[bytes, Callable[[bytes], bytes]] = {}

    def serve(self, requests: BinaryIO) -> None:
        for request in requests:
            try:
                start, _, numbers = request.rpartition(b" ")
                caller = self.callers.get(start)
                reply = caller(a2b_base64(numbers)) if caller else self.answer(request)
            except (SystemExit, KeyboardInterrupt):
                raise
            except BaseException as error:
                is_refusal = isinstance(error, ValueError if request.startswith(b"build") else REFUSALS)
                word = "check-skipped" if is_skip(error) else "refused" if is_refusal else "error"
                reply = line(f"{word} {describe(error, self.path)}")
            self.send(reply)

    def send(self, reply: bytes) -> None:
        while reply:
            reply = reply[os.write(self.replies, reply):]

    def answer(self, request: bytes) -> bytes:
        name, *words = request.decode().split()
        if name == "info":
            return self.info()
        if name == "families":
            lines = [text for each in self.families for text in _declarations.family(each)]
            return b"".join(map(line, [*lines, "ok"]))
        if name == "build":
            return self.build(words[0], self.families[int(words[1])].family, words[2:])
        if name == "drop":
            del self.members[words[0]]
            self.callers.clear()
            return line("ok")
        if self.families:
            caller = Caller(self.members[words[0]], words[1], tuple(map(int, words[2].split("x"))))
        else:
            caller = Caller(self.members[""])
        start, _, numbers = request.rpartition(b" ")
        self.callers[start] = getattr(caller, name.replace("-", "_"))
        return self.callers[start](a2b_base64(numbers))

    def info(self) -> bytes:
        watch_for_overflow()
        module = load(self.path)
        warnings.simplefilter("ignore")
        self.report_imports()
        self.families = [case for name, each in vars(module).items() if isinstance(each, Family)
                         for case in cases(name, each)]
        words = ["families=yes"] if self.families else self.plain_declarations(module)
        return line(" ".join(["ok", "encoding=base64", *words]))

    def plain_declarations(self, module: ModuleType) -> list[str]:
        names = vars(module)
        if not callable(names.get("prox")):
            raise LookupError("the file has no @proxlab.family, and defines no function prox(x, mu)")
        fields: dict[str, Any] = {name: names.get(name) for name in ("value", "prox", "rho", "lipschitz", "tolerance")}
        operator = Operator(**fields)
        self.members[""] = Member(operator)
        dimension = names.get("dimension")
        fixed = [] if dimension is None else [_declarations.number("dimension", dimension)]
        return [*_declarations.constants(operator), *fixed, "offers=prox-reusing"]

    def build(self, member: str, family: Family, words: list[str]) -> bytes:
        values = {name: _parameter(domain, word) for (name, domain), word in zip(family.parameters.items(), words)}
        operator: object = family.build(**values)
        if not isinstance(operator, Operator):
            what = "None" if operator is None else f"a {type(operator).__name__}"
            raise TypeError(f"a family must return a proxlab.Operator, but this one returned {what}")
        reply = line(" ".join(["ok", *_declarations.member(operator)]))
        self.members[member] = Member(operator)
        return reply

    def report_imports(self) -> None:
        """Brackets each import that a call makes with notices, so that its time does not count against the call."""
        # Both the import statement and import_module go through this function, and there is no public hook for the end.
        machinery: Any = importlib.import_module("importlib._bootstrap")
        find_and_load = getattr(machinery, "_find_and_load", None)

        def reported(name: str, *arguments: Any) -> Any:
            is_reported = name not in sys.modules and threading.current_thread() is threading.main_thread()
            is_reported = is_reported and os.getpid() == process
            if is_reported:
                self.send(line("import-started"))
            try:
                return find_and_load(name, *arguments)  # type: ignore[misc]
            finally:
                if is_reported:
                    self.send(line("import-ended"))

        process = os.getpid()
        machinery._find_and_load = reported


def _parameter(domain: Any, word: str) -> Any:
    if isinstance(domain, list):
        return domain[int(word)]
    return int(word) if isinstance(domain, range) else float(word)


def main(path: str) -> None:
    # The protocol keeps the pipes for itself: the operator reads nothing, and prints to standard error.
    requests, replies = os.fdopen(os.dup(0), "rb"), os.dup(1)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    Server(path, replies).serve(requests)
