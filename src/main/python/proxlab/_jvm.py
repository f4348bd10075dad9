"""Finds Java, and the jar in this package."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

JAR = Path(__file__).with_name("proxlab.jar")
NEEDS_JAVA = "proxlab needs Java 17 or later"

#: A check ends before the optimising compiler has paid for itself.
QUICK_START = "-XX:TieredStopAtLevel=1"


class CheckError(Exception):
    """The jar could not run."""


def command(options: list[str], arguments: list[str]) -> list[str]:
    """Returns the words that run the jar, with these options for Java and these arguments for proxlab."""
    if not JAR.is_file():
        raise CheckError(f"{JAR} is missing. Install proxlab from its wheel, which holds the jar.")
    return [java(), *options, "-jar", str(JAR), *arguments]


def java() -> str:
    home = os.environ.get("JAVA_HOME")
    found = (home and shutil.which("java", path=os.path.join(home, "bin"))) or shutil.which("java")
    if not found:
        raise CheckError(f"{NEEDS_JAVA}, but no java was found on the PATH or in JAVA_HOME. Install it, for example "
                         "with 'apt install default-jre-headless'.")
    return found


def environment() -> dict[str, str]:
    """In the C locale Java 17 cannot open a file whose name is not ASCII, so that one is replaced."""
    locale = os.environ.get("LC_ALL") or os.environ.get("LC_CTYPE") or os.environ.get("LANG") or "C"
    return dict(os.environ, LC_ALL="C.UTF-8") if locale in ("C", "POSIX") else dict(os.environ)
