"""Tests of the installed wheel under pytest. `.ci/python` runs them in a new virtual environment."""

import sys
from pathlib import Path

import pytest

import proxlab

FAMILIES = """
import numpy as np
import proxlab
import pytest

with open("imports", "a") as log:
    log.write(".")

def ridge(weight, used):
    return proxlab.Operator(value=lambda x: weight * (x @ x) / 2, prox=lambda x, mu: x / (1 + mu * used))

@proxlab.family(weight=(0, 10))
def test_sound(weight):
    return ridge(weight, weight)

@proxlab.family(weight=(0, 10))
def test_faulty(weight):
    return ridge(weight, 1)

@proxlab.family(weight=(0, 10), known_failure="the weight is ignored")
def test_known(weight):
    return ridge(weight, 1)

@proxlab.family(known_failure="mended long ago")
def test_stale():
    return ridge(1, 1)

@pytest.mark.skip
@proxlab.family
def test_skipped():
    open("built", "w").close()

def test_ordinary():
    assert test_sound(weight=2).value(np.ones(1)) == 1
"""

MARKS = """
import numpy as np
import proxlab
import pytest

LIMIT = 1

def ridge(weight, used):
    return proxlab.Operator(value=lambda x: weight * (x @ x) / 2, prox=lambda x, mu: x / (1 + mu * used))

@proxlab.family
def test_missing_library():
    pytest.importorskip("no_such_library")

@pytest.mark.skipif("LIMIT == 1", reason="true")
@proxlab.family
def test_string_true(): return ridge(1, 2)

@pytest.mark.skipif("LIMIT == 2", reason="false")
@proxlab.family
def test_string_false(): return ridge(1, 1)

@pytest.mark.parametrize("factor", [1, 2, pytest.param(3, marks=pytest.mark.skip)])
@proxlab.family(weight=(1, 2))
def test_cases(factor, weight): return ridge(weight, factor * weight)

@proxlab.family
@pytest.mark.parametrize("weight, used", zip([1, 2], [1, 2]))
def test_mark_below(weight, used): return ridge(weight, used)

@proxlab.family(size=range(1, 5))
def test_slip(size): return ridge(1, 1 if np.ones(size) else 0)
"""


@pytest.fixture
def run(pytester):
    pytester.makepyfile(test_ridge=FAMILIES)
    return lambda *options: pytester.runpytest_subprocess("--proxlab-tries=60", *options)


def test_each_family_is_a_test_with_its_counterexample(run, pytester):
    result = run("--proxlab-seed=5")

    result.assert_outcomes(passed=3, failed=2, skipped=1)
    result.stdout.fnmatch_lines(["FAILED test_faulty: minimises", "  With weight = *:", "*op = test_faulty(weight=*",
                                 "Seed 5.", "*remove known_failure*", "*::test_known: *the weight is ignored"])
    assert not (pytester.path / "built").exists()


def test_only_the_selected_families_are_checked(run, pytester):
    run("-k", "sound").assert_outcomes(passed=1, deselected=5)

    assert (pytester.path / "imports").read_text() == "..", "once for pytest, and once for one worker"


def test_a_missing_java_fails_with_a_clear_message(run, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("JAVA_HOME", raising=False)

    result = run("-k", "sound")

    result.assert_outcomes(failed=1, deselected=5)
    result.stdout.fnmatch_lines(["proxlab needs Java 17 or later, but no java was found*"])


def test_marks_skips_and_warnings_work_as_in_any_test(pytester, monkeypatch):
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC")
    pytester.makepyfile(test_marks=MARKS)

    result = pytester.runpytest_subprocess("--proxlab-tries=60")

    result.assert_outcomes(passed=5, failed=1, skipped=3)
    result.stdout.fnmatch_lines(["FAILED test_cases[[]2[]]: minimises", "*op = test_cases.case(1)(weight=*",
                                 "*::test_slip: warning: The family declined 3 of the 4 *The truth value*"])


def test_the_command_checks_with_this_interpreter_and_passes_on_the_exit_code(pytester):
    file = pytester.makepyfile(plain=f"import sys; assert sys.prefix == {sys.prefix!r}; prox = lambda x, mu: x / 2")

    result = pytester.run(Path(sys.executable).with_name("proxlab"), "check", file, "--tries=20")

    assert result.ret == 1
    result.stdout.fnmatch_lines(["FAILED resolvent"])


def test_a_family_is_checked_even_without_the_plugin(pytester):
    pytester.makepyfile(test_ridge=FAMILIES)

    pytester.runpytest_subprocess("-p", "no:proxlab", "-k", "stale").assert_outcomes(failed=1, deselected=5)


@pytest.mark.parametrize("values", [(1, 0), (0, float("inf")), ("a", "b"), (1, 2, 3), 3, [], range(0)])
def test_bad_values_are_refused_by_the_name_of_their_parameter(values):
    with pytest.raises((TypeError, ValueError), match="width"):
        proxlab.family(width=values)


def test_a_parameter_that_the_function_lacks_is_refused():
    with pytest.raises(TypeError, match="width"):
        proxlab.family(width=(0, 1))(lambda weight=1: None)


@pytest.mark.parametrize("field", [{"shape": (0,)}, {"shape": ()}, {"dtypes": ["float16"]}, {"gradient": 1}])
def test_a_bad_field_is_not_taken_for_declined_parameters(field):
    with pytest.raises(TypeError, match=next(iter(field))):
        proxlab.Operator(value=abs, prox=max, **field)
