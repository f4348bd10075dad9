"""Starts `proxlab check` from the jar in this package, and reads each family's result as it arrives."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from ._jvm import NEEDS_JAVA, QUICK_START, CheckError, command, environment, java


@dataclass(frozen=True)
class Result:
    passed: bool
    text: str
    remark: str
    skipped: str


class Check:
    """One run of `check` over some families of a file."""

    def __init__(self, file: Path, names: list[str], options: list[str]) -> None:
        words = command([QUICK_START], ["check", str(file), "--stream", *options, f"--python={sys.executable}",
                                        *(f"--only={name}" for name in names)])
        # The interpreters that Java starts must be able to import whatever this one can.
        path = os.pathsep.join(os.path.abspath(entry) for entry in sys.path)
        self._results: dict[str, Result] = {}
        self._errors = tempfile.TemporaryFile()
        self._process = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=self._errors,
                                         env=dict(environment(), PYTHONPATH=path), encoding="utf-8", errors="replace")

    def result(self, name: str) -> Result:
        """Waits for the result of one family."""
        while name not in self._results:
            fields = json.loads(self._next_object())
            self._results[fields["name"]] = Result(*(fields[key] for key in ("passed", "text", "remark", "skipped")))
        return self._results[name]

    def close(self) -> None:
        """Ends the run, which has work left if pytest stopped early."""
        with self._process, self._errors:
            self._process.terminate()

    def _next_object(self) -> str:
        """Reads one indented JSON object. The JVM may print warnings of its own between them."""
        lines: list[str] = []
        for line in self._process.stdout or ():
            if lines or line == "{\n":
                lines.append(line)
            if line == "}\n":
                return "".join(lines)
        code = self._process.wait()
        self._errors.seek(0)
        printed = self._errors.read().decode(errors="replace").strip()
        if "UnsupportedClassVersionError" in printed:
            raise CheckError(f"{NEEDS_JAVA}, but {java()} is older.")
        raise CheckError(f"proxlab check ended with exit code {code}:\n{printed}")
