"""What `proxlab check` runs for a Python file: python serve.py FILE.py"""

import os
import sys

if __name__ == "__main__":
    # On arrays this small, threads only cost time. NumPy reads the setting when it is imported.
    for variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    sys.path.insert(0, os.path.dirname(__file__))
    from proxlab._server import main
    main(sys.argv[1])
