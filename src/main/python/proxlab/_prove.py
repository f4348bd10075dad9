"""Proves theorems in one JVM, which starts at the first call and ends with the interpreter."""

from __future__ import annotations

import atexit
import contextlib
import html
import json
import os
import re
import subprocess
import tempfile
import threading
import warnings
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Any

from ._jvm import NEEDS_JAVA, CheckError, command, environment, java


@dataclass(frozen=True)
class Weight:
    """An inequality that a proof uses. Its value is a fraction, the rows of a matrix, or the text of a formula."""

    value: Fraction | str | list[list[Fraction | str]]
    inequality: str
    reason: str


class Conclusion:
    """What became of a theorem. It is true only if it is proved and no step is false. A notebook shows its proof."""

    def __init__(self, request: dict[str, Any]) -> None:
        answer = _PROVER.ask({**request, "written": False})
        self._request = request
        self._summary: str = answer["summary"]
        self.verdict: str = answer["verdict"]
        self.tightness: float | None = answer["tightness"]
        self.proved_factor: float | None = answer["proved_factor"]
        self.parameters: dict[str, Fraction] = {name: Fraction(v) for name, v in answer["exact_parameters"].items()}
        self.for_all: dict[str, str] = answer["for_all"]
        self.steps: list[dict[str, Any]] = answer["steps"]
        self.counterexample: dict[str, Any] | None = answer["counterexample"]
        self.explanation: str = answer["explanation"]
        self.warnings: list[str] = answer["warnings"]

    @property
    def weights(self) -> list[Weight]:
        """The inequalities of the proof with their weights; none if there is no proof."""
        return [Weight(_weight(line["weight"]), line["inequality"], line["reason"])
                for line in self._written["weights"]]

    @property
    def proof(self) -> str | None:
        """The proof as plain text."""
        return self._text("proof")

    @property
    def latex(self) -> str | None:
        """The proof as a LaTeX document."""
        return self._text("latex")

    @property
    def certificate(self) -> str | None:
        """The JSON that `proxlab prove --verify` checks."""
        return self._text("certificate")

    def __bool__(self) -> bool:
        return self.verdict == "proved" and all(step["verdict"] != "refuted" for step in self.steps)

    def __repr__(self) -> str:
        return self._summary.rstrip()

    def _repr_html_(self) -> str:
        """The page of `--report`, in a frame that keeps its styles apart from the notebook's."""
        return (f'<iframe title="{self.verdict}" srcdoc="{html.escape(self._written["page"])}" '
                'style="width: 100%; height: 40rem; border: 0; resize: vertical"></iframe>')

    @cached_property
    def _written(self) -> dict[str, Any]:
        """Shortening a proof and setting it out take time, so they wait for a reader."""
        return _PROVER.ask({**self._request, "written": True})

    def _text(self, field: str) -> str | None:
        text: str | None = self._written[field]
        return text


def prove(theorem: str | os.PathLike[str], /, **parameters: int | float | Fraction | str) -> Conclusion:
    """Proves or refutes a theorem, given as its text, the `Path` of its file, or the id of one that ships.

    Each keyword sets a parameter. A float is taken as it prints, so 0.1 is exactly a tenth. A fault in the theorem
    is a ValueError that gives its line.
    """
    if isinstance(theorem, str):
        name, text = "theorem", theorem
    else:
        name, text = Path(theorem).stem, Path(theorem).read_text(encoding="utf-8-sig")
    values = {parameter: str(value) for parameter, value in parameters.items()}
    conclusion = Conclusion({"id": name, "theorem": text, "parameters": values})
    for warning in conclusion.warnings:
        warnings.warn(warning, stacklevel=2)
    return conclusion


def _weight(rows: list[list[str]]) -> Fraction | str | list[list[Fraction | str]]:
    matrix: list[list[Fraction | str]] = [
        [Fraction(entry) if re.fullmatch(r"-?\d+([./]\d+)?", entry) else entry for entry in row] for row in rows]
    return matrix[0][0] if len(matrix) == 1 else matrix


class _Prover:
    """The JVM. It is replaced after an interrupt, since its next answer would belong to the abandoned call."""

    def __init__(self) -> None:
        self.forget()

    def forget(self) -> None:
        """Lets a forked child start a JVM of its own."""
        self._lock = threading.Lock()
        self._process: subprocess.Popen[str] | None = None

    def ask(self, request: dict[str, Any]) -> dict[str, Any]:
        with self._lock:
            try:
                answer: dict[str, Any] = json.loads(self._exchange(json.dumps(request)))
            except BaseException:
                self.close()
                raise
        if "error" in answer:
            raise ValueError(answer["error"])
        return answer

    def close(self) -> None:
        process, self._process = self._process, None
        if process:
            with contextlib.suppress(BrokenPipeError), self._errors, process:
                process.kill()

    def _exchange(self, line: str) -> str:
        """Reads one indented JSON object. The JVM may print warnings of its own before it."""
        process = self._running()
        with contextlib.suppress(BrokenPipeError):
            print(line, file=process.stdin, flush=True)
        lines: list[str] = []
        for printed in process.stdout or ():
            if lines or printed == "{\n":
                lines.append(printed)
            if printed == "}\n":
                return "".join(lines)
        code = process.wait()
        self._errors.seek(0)
        errors = re.sub(r"(?m)^\[\d+ s] .*\n", "", self._errors.read().decode(errors="replace")).strip()
        if "UnsupportedClassVersionError" in errors:
            raise RuntimeError(f"{NEEDS_JAVA}, but {java()} is older.")
        raise RuntimeError(f"proxlab prove ended with exit code {code}:\n{errors}")

    def _running(self) -> subprocess.Popen[str]:
        if self._process and self._process.poll() is None:
            return self._process
        self.close()
        try:
            words = command([], ["prove", "--stream"])
        except CheckError as error:
            raise RuntimeError(str(error)) from None
        self._errors = tempfile.TemporaryFile()
        # In its own session, it is spared a Ctrl-C that was meant for other work.
        self._process = subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=self._errors,
                                         env=environment(), encoding="utf-8", errors="replace", start_new_session=True)
        return self._process


_PROVER = _Prover()
atexit.register(_PROVER.close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_PROVER.forget)
