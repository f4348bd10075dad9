"""Runs a family as a pytest test. The selected families of a file share one run of `proxlab check`."""

from __future__ import annotations

from typing import Any

import pytest

from ._check import Check
from ._family import Family, cases
from ._jvm import CheckError

RUN = pytest.StashKey[Check]()
REMARK = "proxlab"


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("proxlab")
    group.addoption("--proxlab-seed", type=int, metavar="S", help="seed of the parameters and inputs (default 1)")
    group.addoption("--proxlab-tries", type=int, metavar="N", help="number of inputs for each family")
    group.addoption("--proxlab-time-limit", type=float, metavar="SECONDS", help="how long one call may take")
    group.addoption("--proxlab-cache", metavar="FOLDER|none", help="where past failures are kept (default .proxlab)")


def pytest_terminal_summary(terminalreporter: Any) -> None:
    """Lists the known failures and warnings of the families that passed, which pytest would not show."""
    remarks = [f"{report.nodeid}: {text}" for report in terminalreporter.stats.get("passed", [])
               for name, text in report.user_properties if name == REMARK]
    if remarks:
        terminalreporter.section("proxlab")
        for remark in remarks:
            terminalreporter.write_line(remark)


def run_test(request: pytest.FixtureRequest) -> None:
    """Fails the current test, with the report as its message, unless its family passes."""
    __tracebackhide__ = True
    item = request.node
    try:
        result = _run_of(item).result(_name(item))
    except CheckError as error:
        raise pytest.fail.Exception(str(error), pytrace=False) from None
    if result.skipped:
        pytest.skip(result.skipped)
    if not result.passed:
        pytest.fail(result.text, pytrace=False)
    item.user_properties += [(REMARK, remark) for remark in result.remark.splitlines()]


def _run_of(item: pytest.Function) -> Check:
    if RUN not in item.stash:
        config = item.config
        # A pytest-xdist worker does not know which of the collected tests it will be given.
        collected = [] if hasattr(config, "workerinput") else item.session.items
        items = [item] + [other for other in collected if isinstance(other, pytest.Function) and other is not item
                          and other.path == item.path and isinstance(other.obj, Family) and not _may_skip(other)]
        given = {name: config.getoption(f"--proxlab-{name}", None) for name in ("seed", "tries", "time-limit", "cache")}
        options = [f"--{name}={value}" for name, value in given.items() if value is not None]
        run = Check(item.path, [_name(each) for each in items], options)
        config.add_cleanup(run.close)
        for each in items:
            each.stash[RUN] = run
    return item.stash[RUN]


def _name(item: pytest.Function) -> str:
    """Returns the name under which `check` lists the item's family, or its case of a parametrized one."""
    given = item.callspec.params if hasattr(item, "callspec") else {}
    try:
        return next(case.name for case in cases(item.originalname, item.obj)
                    if all(given[name] is value for name, value in case.arguments.items()))
    except TypeError as mismatch:
        raise CheckError(str(mismatch)) from None


def _may_skip(item: pytest.Function) -> bool:
    """A condition in a string counts as true. If pytest finds it false, the family gets a run of its own."""
    conditions = [condition for mark in item.iter_markers("skipif")
                  for condition in mark.args or [mark.kwargs.get("condition", True)]]
    return item.get_closest_marker("skip") is not None or any(conditions)
