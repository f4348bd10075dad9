"""Serves the value and prox of a Python file over proxlab's line protocol: python serve.py FILE.py"""

import os
import sys
import traceback
import types
import warnings

# On vectors this short, threads only cost time.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
try:
    import numpy
except ImportError:
    numpy = None


def take_streams():
    """Keeps the pipes for the protocol: the operator reads nothing, and prints to standard error."""
    requests = os.fdopen(os.dup(0), "r", encoding="ascii")
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace", newline="\n")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    return requests, replies


def load(path):
    sys.path[0] = os.path.dirname(os.path.abspath(path))
    sys.argv = [path]
    module = sys.modules["operator_under_test"] = types.ModuleType("operator_under_test")
    module.__file__ = path
    with open(path, "rb") as source:
        exec(compile(source.read(), path, "exec"), module.__dict__)
    for signature in ("value(x)", "prox(x, mu)"):
        if not callable(getattr(module, signature.split("(")[0], None)):
            raise LookupError("the file defines no function " + signature)
    warnings.simplefilter("ignore")
    return module


def entries(result):
    """Flattens a number, a list or an array into floats."""
    if hasattr(result, "tolist"):
        result = result.tolist()
    if isinstance(result, (list, tuple)):
        if all(type(entry) is float for entry in result):
            return list(result)
        return [entry for part in result for entry in entries(part)]
    if isinstance(result, complex) and result.imag == 0:
        return [result.real]
    if result is None or isinstance(result, (complex, str)):
        raise TypeError("the function returned %.40r where a real number was due" % (result,))
    return [float(result)]


def line(word, numbers):
    return " ".join([word, *map(repr, numbers)]) + "\n"


class Server:
    def __init__(self, path):
        self.path = path
        self.module = None
        self.last_answer, self.last_entries = [], []

    def info(self):
        self.module = load(self.path)
        words = ["ok"]
        for name in ("rho", "lipschitz", "dimension", "tolerance"):
            declared = getattr(self.module, name, None)
            if name == "lipschitz" and callable(declared):
                words.append("lipschitz=ask")
            elif declared is not None:
                try:
                    words.append("%s=%r" % (name, float(declared)))
                except (TypeError, ValueError):
                    raise TypeError("%s must be a number, but is %.40r" % (name, declared)) from None
        return " ".join(words) + "\n"

    def lipschitz(self, length):
        constant = self.module.lipschitz(int(length))
        return line("ok", [] if constant is None else entries(constant))

    def value(self, *point):
        result, changes = self.call(self.module.value, point)
        if hasattr(result, "item") and getattr(result, "size", 1) == 1:
            result = result.item()
        if isinstance(result, bool):
            result = 0 if result else float("inf")
        numbers = entries(result)
        if len(numbers) != 1:
            raise TypeError("value returned %d numbers instead of one" % len(numbers))
        return changes + line("ok", numbers)

    def prox(self, mu, *point):
        result, changes = self.call(self.module.prox, point, mu)
        now = entries(self.last_answer)
        if now != self.last_entries:
            changes += line("changed-answer", now)
        self.last_answer, self.last_entries = result, entries(result)
        return changes + line("ok", self.last_entries)

    @staticmethod
    def call(function, point, *others):
        x = numpy.array(point) if numpy else list(point)
        result = function(x, *others)
        after = x.ravel().tolist() if numpy else x
        return result, "" if after == list(point) else line("changed-input", entries(after))

    def answer(self, request):
        name, *numbers = request.split()
        try:
            return getattr(self, name)(*map(float, numbers))
        except Exception as error:
            self.last_answer, self.last_entries = [], []
            return "error " + self.describe(error) + "\n"

    def describe(self, error):
        own = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == self.path]
        place = " (%s:%d)" % (os.path.basename(self.path), own[-1]) if own else ""
        return " ".join(("%s: %s" % (type(error).__name__, error)).split())[:250].rstrip(":") + place


def main():
    requests, replies = take_streams()
    server = Server(sys.argv[1])
    for request in requests:
        replies.write(server.answer(request))
        replies.flush()


main()
