"""Starts `proxlab check` from the jar in this package, and reads each family's result as it arrives."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

JAR = Path(__file__).with_name("proxlab.jar")
NEEDS_JAVA = "proxlab needs Java 17 or later"

#: A check ends before the optimising compiler has paid for itself.
QUICK_START = "-XX:TieredStopAtLevel=1"


class CheckError(Exception):
    """The check could not run."""


@dataclass(frozen=True)
class Result:
    passed: bool
    text: str
    remark: str
    skipped: str


class Check:
    """One run of `check` over some families of a file."""

    def __init__(self, file: Path, names: list[str], options: list[str]) -> None:
        if not JAR.is_file():
            raise CheckError(f"{JAR} is missing. Install proxlab from its wheel, which holds the jar.")
        command = [_java(), QUICK_START, "-jar", str(JAR), "check", str(file), "--stream", *options,
                   f"--python={sys.executable}", *(f"--only={name}" for name in names)]
        self._results: dict[str, Result] = {}
        self._errors = tempfile.TemporaryFile()
        self._process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=self._errors,
                                         env=_environment(), encoding="utf-8", errors="replace")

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
            raise CheckError(f"{NEEDS_JAVA}, but {_java()} is older.")
        raise CheckError(f"proxlab check ended with exit code {code}:\n{printed}")


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")
    if not java:
        raise CheckError(f"{NEEDS_JAVA}, but no java was found on the PATH or in JAVA_HOME. Install it, for example "
                         "with 'apt install default-jre-headless'.")
    return java


def _environment() -> dict[str, str]:
    """Lets the interpreters that Java starts import whatever this one can."""
    environment = dict(os.environ, PYTHONPATH=os.pathsep.join(os.path.abspath(entry) for entry in sys.path))
    # In the C locale Java 17 cannot open a file whose name is not ASCII.
    if (environment.get("LC_ALL") or environment.get("LC_CTYPE") or environment.get("LANG") or "C") in ("C", "POSIX"):
        environment["LC_ALL"] = "C.UTF-8"
    return environment
