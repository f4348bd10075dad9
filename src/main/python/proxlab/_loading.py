"""Imports the file to check, whether it stands alone or belongs to a package."""

from __future__ import annotations

import ast
import importlib
import os
import sys
from types import ModuleType

PROJECT_FILES = ("pyproject.toml", "setup.py", "setup.cfg", ".git")


def load(path: str) -> ModuleType:
    """Runs the file as a module, with its package, its neighbours and its project importable."""
    with open(path, "rb") as file:
        tree = ast.parse(file.read(), path)
    folder = os.path.dirname(path)
    root = _import_root(folder, _relative_depth(tree))
    sys.argv = [path]
    sys.path.insert(0, root)
    # Last, so that these folders hide neither the standard library nor an installed package.
    sys.path += [folder, *_project_folders(folder)]
    if root == folder:
        return _run(path, tree, "")
    package = os.path.relpath(folder, root).replace(os.sep, ".")
    try:
        parent = importlib.import_module(package)
    except Exception as broken_package:
        # The file may need nothing from its package.
        sys.path.insert(0, folder)
        try:
            return _run(path, tree, "")
        except ImportError:
            raise broken_package from None
    stem = os.path.splitext(os.path.basename(path))[0]
    if folder not in getattr(parent, "__path__", []):
        sys.path.insert(0, folder)
        return _run(path, tree, "")
    if stem == "__init__":
        return parent
    return sys.modules.get(f"{package}.{stem}") or _run(path, tree, package, f"{package}.{stem}")


def _run(path: str, tree: ast.Module, package: str, name: str = "operator_under_test") -> ModuleType:
    module = sys.modules[name] = ModuleType(name)
    module.__file__ = path
    module.__package__ = package
    exec(compile(tree, path, "exec", dont_inherit=True), vars(module))
    return module


def _relative_depth(tree: ast.Module) -> int:
    return max((node.level for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)), default=0)


def _import_root(folder: str, depth: int) -> str:
    """Returns the folder above the outermost package. A relative import shows a package that has no __init__.py."""
    while depth > 0 or os.path.isfile(os.path.join(folder, "__init__.py")):
        parent, name = os.path.split(folder)
        if not name or "." in name:
            break
        folder, depth = parent, depth - 1
    return folder


def _project_folders(folder: str) -> list[str]:
    """Returns the working folder and the root of the project around the file, each with its `src`."""
    roots = [os.getcwd()]
    while folder != os.path.dirname(folder):
        if any(os.path.exists(os.path.join(folder, name)) for name in PROJECT_FILES):
            roots.insert(0, folder)
            break
        folder = os.path.dirname(folder)
    return [place for root in roots for place in (root, os.path.join(root, "src")) if os.path.isdir(place)]
