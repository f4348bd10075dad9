"""Runs the installed command on families in PyTorch and JAX. JAX_PYTHON names an interpreter that has JAX."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

SPECIMENS = Path(__file__).parents[1] / "resources" / "specimens"
PYTHONS = {"torch": sys.executable, "jax": os.environ.get("JAX_PYTHON", sys.executable)}
CAUSES = dict(map(reversed, re.findall(r'@twins\("([^"]+)".*\n *def (\w+)', (SPECIMENS / "tensors.py").read_text())))

PASTE = """
import sys, tensors
for code in sys.argv[1:]:
    exec(code.replace("faulty_", "sound_"), vars(tensors))
    try:
        exec(code, vars(tensors))
    except AssertionError:
        continue
    sys.exit("passes on the faulty twin: " + code)
"""


@pytest.fixture(scope="module", params=PYTHONS)
def array(request):
    return request.param


@pytest.fixture(scope="module")
def causes(array):
    """The laws that failed and that no other failure explains, for each family."""
    command = [sys.executable, "-m", "proxlab", "check", SPECIMENS / "tensors.py", "--json", "--cache=none",
               "--tries=100", f"--python={PYTHONS[array]}"]
    run = subprocess.run(command, env=dict(os.environ, SPECIMEN_ARRAY=array), capture_output=True, text=True)
    assert run.returncode == 1, run.stderr
    return {family["name"]: [law for law in family["laws"] if law["status"] == "failed" and "cause" not in law]
            for family in json.loads(run.stdout)["operators"]}


def test_each_fault_is_found_with_its_cause_and_no_twin_is_accused(causes):
    assert len(causes) == 2 * (len(CAUSES) - 1)
    for name, laws in causes.items():
        kind, fault = name.split("_", 1)
        assert [law["name"] for law in laws] == ([CAUSES[fault]] if kind == "faulty" else []), (name, laws)


def test_each_test_to_paste_fails_until_the_fault_is_mended(array, causes):
    snippets = [law["snippet"] for laws in causes.values() for law in laws]
    path = os.pathsep.join([str(SPECIMENS), str(SPECIMENS.parents[2] / "main" / "python")])

    subprocess.run([PYTHONS[array], "-B", "-c", PASTE, *snippets], check=True,
                   env=dict(os.environ, SPECIMEN_ARRAY=array, PYTHONPATH=path))


def test_no_framework_is_imported_unless_it_is_named():
    code = "import sys, proxlab; proxlab.Operator(prox=abs).on_numpy(); assert not {'torch', 'jax'} & set(sys.modules)"

    subprocess.run([sys.executable, "-c", code], check=True)
