"""The `proxlab` command, and `python -m proxlab`. Both run the jar in this package."""

from __future__ import annotations

import os
import subprocess
import sys

from ._jvm import QUICK_START, CheckError, command, environment

JVM_OPTIONS = ("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def main() -> int:
    arguments = sys.argv[1:]
    # The operators need the packages of this environment, whichever python3 is on the PATH.
    if arguments[:1] == ["check"] and not _has_option(arguments, "--python"):
        arguments.insert(1, f"--python={sys.executable}")
    try:
        words = command(_tuning(arguments), arguments)
    except CheckError as error:
        print(f"proxlab: {error}", file=sys.stderr)
        return 2
    if os.name == "posix":
        # Java takes this process's place, so Ctrl-C reaches it alone.
        os.execve(words[0], words, environment())
    return subprocess.call(words, env=environment())


def _has_option(arguments: list[str], option: str) -> bool:
    return any(word.split("=")[0] == option for word in arguments)


def _tuning(arguments: list[str]) -> list[str]:
    if arguments[:1] == ["check"] and not _has_option(arguments, "--builtin"):
        return [QUICK_START]
    # On a large table the default collector doubles the memory used. Java refuses to start if two are chosen.
    is_chosen = any("GC" in os.environ.get(name, "") for name in JVM_OPTIONS)
    return ["-XX:+UseSerialGC"] if arguments[:1] in (["fit"], ["predict"]) and not is_chosen else []


if __name__ == "__main__":
    sys.exit(main())
