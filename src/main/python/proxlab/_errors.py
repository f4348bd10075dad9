"""Describes an exception on one line, with the places that its reader will want to open."""

from __future__ import annotations

import os
import traceback
from types import FrameType

OWN_FOLDER = os.path.dirname(__file__)
STANDARD_LIBRARY = os.path.dirname(os.__file__)
LONGEST_MESSAGE = 250


def describe(error: BaseException, checked_file: str) -> str:
    """Returns text such as "IndexError: too short (mylib/core.py:12, called from checks.py:3)"."""
    text = _shortened(f"{type(error).__name__}: {error}").rstrip(":")
    frames = [(frame, line) for frame, line in traceback.walk_tb(error.__traceback__) if _has_source(frame)]
    # The raise itself may lie in NumPy or the standard library, while the mistake lies in their caller.
    places = frames[-1:]
    places += [place for place in frames if not _is_infrastructure(place[0])][-1:]
    places += [place for place in frames if place[0].f_code.co_filename == checked_file][-1:]
    names = dict.fromkeys(f"{_short_path(frame)}:{line}" for frame, line in places)
    return f"{text} ({', called from '.join(names)})" if names else text


def is_skip(error: BaseException) -> bool:
    """Knows the exceptions of pytest and unittest by their names, since neither need be imported."""
    return any(kind.__name__ in ("Skipped", "SkipTest") for kind in type(error).__mro__)


def _shortened(text: str) -> str:
    """Cuts between words, so that no number loses its end."""
    text = " ".join(text.split())
    return text if len(text) <= LONGEST_MESSAGE else text[:LONGEST_MESSAGE].rsplit(" ", 1)[0] + " ..."


def _has_source(frame: FrameType) -> bool:
    path = frame.f_code.co_filename
    return not path.startswith("<") and os.path.dirname(path) != OWN_FOLDER and _module(frame)[0] != "importlib"


def _is_infrastructure(frame: FrameType) -> bool:
    path = frame.f_code.co_filename
    return _module(frame)[0] == "numpy" or (path.startswith(STANDARD_LIBRARY + os.sep) and "-packages" not in path)


def _module(frame: FrameType) -> list[str]:
    return str(frame.f_globals.get("__name__", "")).split(".")


def _short_path(frame: FrameType) -> str:
    """Returns the path from the outermost package down."""
    parts = frame.f_code.co_filename.split(os.sep)
    return "/".join(parts[-(len(_module(frame)) + (parts[-1] == "__init__.py")):])
