"""Tests of `proxlab.prove` from the installed wheel. `.ci/python` runs them in a new virtual environment."""

import json
import multiprocessing
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pytest

import proxlab

DESCENT = """
    let N = 1 in 1..8
    let share = 1
    function f: convex, smooth 1
    point best minimises f
    point x[0]
    for k = 1 to N
      x[k] = x[k-1] - grad(f, x[k-1])
    end
    show f(x[N]) - f(best) ≤ share * ‖x[0] - best‖²
"""
SCALED = "let a = 1\nnumber c\nassume c <= 1\nshow a * c <= 200"


def tightness(a):
    return proxlab.prove(SCALED, a=a).tightness


def test_a_proof_comes_with_its_tightness_and_every_written_form():
    conclusion = proxlab.prove(DESCENT, N=np.int64(5))

    assert conclusion and conclusion.verdict == "proved"
    assert conclusion.tightness == pytest.approx(1 / 22)
    assert conclusion.counterexample is None
    assert conclusion.weights[0].inequality in conclusion.proof
    assert "\\nabla f(x_{0})" in conclusion.latex and "\\nabla f(x_{0})" in conclusion._repr_html_()
    assert json.loads(conclusion.certificate)["proofs"][0]["parameters"] == {"N": "5"}


def test_weights_are_exact():
    (weight,) = proxlab.prove(SCALED, a=Fraction(1, 3)).weights

    assert (weight.value, weight.inequality) == (Fraction(1, 3), "1 >= c")


def test_a_false_theorem_has_a_counterexample(tmp_path):
    file = tmp_path / "descent.theorem"
    file.write_text(DESCENT, encoding="utf-8-sig")

    conclusion = proxlab.prove(file, share=0.1)

    assert not conclusion and repr(conclusion).startswith("descent (N = 1, share = 0.1): refuted")
    assert conclusion.counterexample["lhs"] > conclusion.counterexample["rhs"]
    assert (conclusion.weights, conclusion.latex) == ([], None)


def test_a_warning_is_raised_and_kept():
    with pytest.warns(UserWarning, match="contradict"):
        conclusion = proxlab.prove("point x\nassume |x|^2 <= -1\nshow |x|^2 <= 0")

    assert "contradict" in conclusion.warnings[0]


@pytest.mark.parametrize("theorem, parameters, message", [
    ("point x\nshow |x| <= 1", {}, "must be squared"),
    ("halpern", {"M": 1}, "has no parameter M"),
    ("halpern", {"N": [1, 2]}, "cannot set N"),
    ("mine.theorem", {}, "no theorem that ships"),
])
def test_a_fault_is_a_value_error_and_the_next_call_works(theorem, parameters, message):
    with pytest.raises(ValueError, match=message):
        proxlab.prove(theorem, **parameters)

    assert proxlab.prove("halpern", N=1)


def test_a_hundred_calls_from_several_threads_start_at_most_one_jvm(monkeypatch):
    started = []
    start = subprocess.Popen
    monkeypatch.setattr(subprocess, "Popen", lambda *args, **options: started.append(args) or start(*args, **options))

    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(tightness, range(1, 101)))

    assert found == pytest.approx([a / 200 for a in range(1, 101)])
    assert len(started) <= 1


@pytest.mark.skipif(sys.platform != "linux", reason="needs fork")
def test_a_forked_child_does_not_share_the_jvm():
    tightness(1)

    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map(tightness, range(1, 21), chunksize=1) == pytest.approx([a / 200 for a in range(1, 21)])


@pytest.mark.skipif(sys.platform == "win32", reason="needs a timer signal")
def test_an_interrupted_call_does_not_answer_the_next():
    earlier = signal.signal(signal.SIGALRM, signal.default_int_handler)
    signal.setitimer(signal.ITIMER_REAL, 0.05)
    with pytest.raises(KeyboardInterrupt):
        proxlab.prove(DESCENT, N=40)
    signal.signal(signal.SIGALRM, earlier)

    assert tightness(100) == pytest.approx(0.5)


def test_a_proof_for_all_parameters_gives_its_ranges_steps_and_formulas():
    result = proxlab.prove("any t in [0, 1]\nnumber a\nassume 0 <= a\nhave 0 <= t * a\nshow 0 <= (t + 1/2) * a")
    assert result
    assert result.for_all == {"t": "[0, 1]"}
    assert result.steps == [{"line": 4, "verdict": "proved"}]
    assert result.weights[0].value == "t"


def test_a_false_step_fails_an_assertion():
    with pytest.warns(UserWarning, match="line 2 is false"):
        result = proxlab.prove("any t in [0, 1]\nhave t <= 1/2\nshow t <= 1")
    assert result.verdict == "proved"
    assert not result
