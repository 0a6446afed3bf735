import importlib
import sys
import tempfile
from pathlib import Path

NAMES = (
    "movement",
    "adaptive",
    "horizontal",
    "accuracy",
    "terrain",
    "gridding",
    "skeleton",
    "network",
    "field",
    "start_values",
    "levelling",
    "large",
    "cancelling",
    "loading",
)

for name in sys.argv[1:] or NAMES:
    with tempfile.TemporaryDirectory() as folder:
        importlib.import_module(f"benchmarks.{name}").main(Path(folder))
