"""The real QGIS window under Xvfb. Each test leaves its screenshots in its temporary folder."""

from pathlib import Path

import pytest

from scripts.qgis_cli import ROOT
from tests.test_installing import in_the_window


@pytest.mark.parametrize(
    "scenes", ["tutorial dialogs", "second_run series", "models copy_of_a_model", "horizontal"]
)
def test_in_the_window(scenes, tmp_path):
    script = f"import sys\nsys.path.append({str(Path(__file__).parent)!r})\n"
    script += f"import scenes\nscenes.play({scenes!r})"
    in_the_window(tmp_path, script, enabled=True, QGIS_PLUGINPATH=str(ROOT))
    assert list(tmp_path.glob("*.png"))
