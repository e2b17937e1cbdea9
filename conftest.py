"""Settings that the tests and the notebooks' kernels share."""

import os

os.environ["BETONKIT_PROGRESS"] = "off"  # no test reads or changes a learner's own answers
os.environ["BETONKIT_PYODIDE"] = os.environ.get("BETONKIT_PYODIDE") or "off"  # and none downloads it
