"""GMT's psvelo columns, and the correlation of east and north in any file."""

import numpy as np
import pytest

from geonet_plugin.core.errors import InputError
from geonet_plugin.formats.velocities.reading import read_velocities
from tests.formats.velocities.test_reading import GLOBK, read

ROWS = "20.5 40.25 3.5 -4.5 0.3 0.4 -0.25{}\n21.5 41.25 2.5 1.5 0.5 0.6 0.125{}\n"
BARE, NAMED = ROWS.format("", ""), ROWS.format(" A", " B")
HEADER = "lon lat ve vn se sn corr"


@pytest.mark.parametrize(
    ("content", "ids"),
    [
        (BARE, ["1", "2"]),
        (BARE.replace(" ", ","), ["1", "2"]),
        (BARE.replace(" ", "\t").replace(".", ","), ["1", "2"]),
        (ROWS.format(" 0257", " 12"), ["0257", "12"]),
        (ROWS.format(" Mount Etna 2", ""), ["Mount Etna 2", "2"]),
        (ROWS.format(" A # moved", ' "B C"'), ["A", "B C"]),
        ("# Velocities east and north of the fault\n> first\n" + NAMED, ["A", "B"]),
        ("# Long. Lat. Evel Nvel Esig Nsig CorEN SITE\n" + ROWS.format(" A a", " B"), ["A a", "B"]),
        (f"{HEADER} name\n{NAMED}", ["A", "B"]),
        *(
            (f"{HEADER[:-4]}{name} id\n{NAMED}".replace(" ", ","), ["A", "B"])
            for name in ("corr", "RHO", "corr_en", "Rne", "correlation")
        ),
    ],
)
def test_the_same_vectors_however_they_are_written(tmp_path, content, ids):
    found = read(tmp_path, content)
    first = [found.rates[name][0] for name in HEADER.split()[2:]]
    assert [found.x[0], found.y[0], *first] == [20.5, 40.25, 3.5, -4.5, 0.3, 0.4, -0.25]
    assert (found.ids, found.warnings) == (ids, [])
    assert np.isnan(found.rates["vu"]).all()


@pytest.mark.parametrize(
    "content",
    [
        ROWS.format(" 0.7", " 0.8"),
        ROWS.format(" 0.7 A", " 0.8 B"),
        BARE.replace("0.3", "-0.3"),
        BARE.replace("-0.25", "2.5").replace("0.125", "1.25"),
        "a b c d e f g\n" + BARE,
        "# x y ve vn se sn corr\n" + BARE,
        "# lat, lon, and then the rates with their errors in the usual order\n" + BARE,
    ],
)
def test_other_columns_are_asked_about(tmp_path, content):
    with pytest.raises(InputError, match="_COLUMN"):
        read(tmp_path, content)


def test_a_seventh_column_that_may_be_a_sigma_is_doubted(tmp_path):
    assert "name the columns" in read(tmp_path, BARE.replace("-0.25", "0.25")).warnings[0]


def test_a_header_or_the_user_overrules_the_usual_order(tmp_path):
    assert read(tmp_path, "# lon lat vn ve sn se corr\n" + BARE).rates["ve"][0] == -4.5
    assert read(tmp_path, "# lon lat ve vn se sn vu\n" + BARE).rates["vu"][0] == -0.25
    assert read(tmp_path, f"# in cm/yr\n{BARE}").rates["se"][0] == 3
    found = read(tmp_path, BARE, columns={"x": "2", "y": "1", "ve": "4", "vn": "3", "corr": "5"})
    assert (found.x[0], found.rates["ve"][0], found.rates["corr"][0]) == (40.25, -4.5, 0.3)


@pytest.mark.parametrize(
    "content",
    [
        BARE.replace("0.125", "1.25"),
        f"{HEADER}\n" + BARE.replace("-0.25", "-25"),
        GLOBK + GLOBK.replace("0.001", "1.001"),
    ],
)
def test_an_impossible_correlation_names_its_line(tmp_path, content):
    with pytest.raises(InputError, match=r"line 2: .* is no correlation"):
        read(tmp_path, content)


def test_a_correlation_has_no_unit_and_needs_both_rates(tmp_path):
    assert read(tmp_path, BARE, unit="m").rates["corr"][0] == -0.25
    assert "corr" not in read(tmp_path, "id,lon,lat,vu,su,corr\nA,1,2,3,1,15\n").rates


def test_a_column_that_may_be_the_vertical_is_not_passed_over(tmp_path):
    found = read(tmp_path, f"{HEADER} vz\n" + ROWS.format(" 0.7", " 0.8"))
    assert "VU_COLUMN" in found.warnings[0]


def test_real_correlations(shared):
    for name in ("anatolia", "california", "eurasia_itrf2014", "italy", "po_plain"):
        path = shared / "horizontal" / f"{name}.csv"
        found = read_velocities(path)
        assert np.array_equal(found.rates["corr"], np.genfromtxt(path, delimiter=",")[1:, 7])
        assert not found.warnings
    native = shared / "velocities" / "native"
    pbo, globk = (read_velocities(native / name) for name in ("pbo.vel", "globk.vel"))
    assert (pbo.rates["corr"][0], pbo.frame) == (-0.046, "NAM14")
    assert (globk.rates["corr"][0], globk.frame) == (0.001, "")
