"""Runs a family as a pytest test. The selected families of a file share one run of `proxlab check`."""

from __future__ import annotations

from typing import Any

import pytest

from ._check import Check, CheckError
from ._family import Family

RUN = pytest.StashKey[Check]()
REMARK = "proxlab"


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("proxlab")
    group.addoption("--proxlab-seed", type=int, metavar="S", help="seed of the parameters and inputs (default 1)")
    group.addoption("--proxlab-tries", type=int, metavar="N", help="number of inputs for each family")
    group.addoption("--proxlab-time-limit", type=float, metavar="SECONDS", help="how long one call may take")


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
        result = _run_of(item).result(item.originalname)
    except CheckError as error:
        raise pytest.fail.Exception(str(error), pytrace=False) from None
    if not result.passed:
        pytest.fail(result.text, pytrace=False)
    if result.remark:
        item.user_properties.append((REMARK, result.remark))


def _run_of(item: pytest.Function) -> Check:
    if RUN not in item.stash:
        config = item.config
        # A pytest-xdist worker does not know which of the collected tests it will be given.
        collected = [] if hasattr(config, "workerinput") else item.session.items
        items = [item] + [other for other in collected if isinstance(other, pytest.Function) and other is not item
                          and other.path == item.path and isinstance(other.obj, Family) and not _is_skipped(other)]
        given = {name: config.getoption(f"--proxlab-{name}", None) for name in ("seed", "tries", "time-limit")}
        options = [f"--{name}={value}" for name, value in given.items() if value is not None]
        run = Check(item.path, [each.originalname for each in items], options)
        config.add_cleanup(run.close)
        for each in items:
            each.stash[RUN] = run
    return item.stash[RUN]


def _is_skipped(item: pytest.Function) -> bool:
    conditions = [condition for mark in item.iter_markers("skipif") for condition in mark.args]
    return item.get_closest_marker("skip") is not None or any(condition is True for condition in conditions)
