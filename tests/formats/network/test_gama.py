from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.analysis import AdjustmentSettings, analyse
from geonet_plugin.formats.network.gama.reading import read_gama
from geonet_plugin.formats.network.gama.writing import write_gama
from tests.core.network.nets import build
from tests.core.network.test_adjustment import EVERY_KIND, SITE

FILE = """<?xml version="1.0"?>
<gama-local><network><description>A &amp; B</description><points-observations distance-stdev="2 3">
<point id=" A " x="0" y="0" fix="xy"/><point id="B" x="0" y="1000" fix="xy"/>
<point id="007" adj="xy"/>
<obs from="A"><direction to="B" val="0" stdev="10"/><direction to="007" val="-45-00-00" stdev="2"/>
<distance to="007" val="2000"/>
<cov-mat dim="3" band="1">100 2 4 1 64</cov-mat></obs>
</points-observations></network></gama-local>"""


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("gama") / "net.gkf"

    def read(text, encoding="utf-8"):
        path.write_bytes(text.encode(encoding))
        return read_gama(path)

    return read


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "doctype", ["", '<!DOCTYPE gama-local SYSTEM "gama-local.dtd"><!-- &c -->']
)
def test_reads_units_axes_and_ids(read, encoding, doctype):
    file = read(FILE.replace("<gama-local>", doctype + "<gama-local>"), encoding)
    assert file.network.points.ids.tolist() == ["A", "B", "007"]
    assert file.description == "A & B"
    assert np.degrees(file.network.observations.sds[:2]) * 3600 == pytest.approx([3.24, 2])
    assert file.network.correlations == pytest.approx([0.1, 1 / 16])
    assert analyse(file.network).coordinates[2, :2] == pytest.approx([2000 / 2**0.5] * 2)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("<gama-local>", '<!DOCTYPE a [<!ENTITY b "c">]><gama-local>', "line 2: entities"),
        ("<gama-local>", "<gpx>", "not an input file of gama-local"),
        ("<distance ", "<distanse ", "line 6: <distanse> cannot stand"),
        ('val="2000"', 'val="2000" sd="1"', "line 6: <distance> has no attribute sd"),
        ('val="2000"', 'val="2,000"', "line 6: '2,000' in 'val'"),
        ('val="2000"', 'val="nan"', "line 6: 'nan'"),
        ('y="1000" ', "", "x and y come together"),
        ('adj="xy"', 'adj="x"', "'adj' cannot be 'x'"),
        ('dim="3"', 'dim="2"', "has dim 2"),
        ("100 2 4", "100 2 -4", "not positive"),
        ("</obs>", '</obs><obs><angle from="A" bs="B" fs="007" val="1"/></obs>', "no positive"),
        ("</gama-local>", "", "XML is damaged"),
    ],
)
def test_names_the_line_and_the_fault(read, old, new, message):
    with pytest.raises(InputError, match=message):
        read(FILE.replace(old, new))


def test_an_unknown_entity_does_not_vanish_from_a_value(read):
    text = FILE.replace("<gama-local>", '<!DOCTYPE gama-local SYSTEM "a.dtd"><gama-local>')
    with pytest.raises(InputError, match="line 6: an entity"):
        read(text.replace('"2000"', '"20&x;00"'))


def test_an_undeclared_point_is_left_out_with_a_warning(read):
    file = read(FILE.replace("</obs>", '</obs><obs><distance from="A" to="Z" val="5"/></obs>'))
    assert file.network.observations.used.tolist() == [True, True, True, False]
    assert "distance A → Z" in file.warnings[0]


@settings(max_examples=400)
@given(st.integers(0, len(FILE)), st.integers(0, 6), st.text('<>"&/-.e 0159xyA', max_size=4))
def test_damage_gives_a_result_or_our_error(read, at, cut, insert):
    try:
        found = analyse(read(FILE[:at] + insert + FILE[at + cut :]).network)
    except InputError as error:
        assert len(str(error)) > 30
    else:
        assert np.isfinite(found.adjustment.chi2)


def test_a_written_file_gives_the_same_result_whatever_the_ids(tmp_path):
    sights = {**EVERY_KIND, "offset": "", "coordinate_n": "DD"}
    network = build(SITE, sights, "AB", seed=0, instrument_heights=1.5)
    network = network.with_points(ids=np.array(["<a>", 'b"', "c&d", "Ж", "007"], object))
    network = replace(
        network, pairs=np.array([[0, 21], [12, 23]]), correlations=np.array([0.4, -0.5])
    )
    write_gama(tmp_path / "n.gkf", network, a_priori=True)
    file = read_gama(tmp_path / "n.gkf")
    one, other = (
        analyse(version, AdjustmentSettings(a_priori=file.a_priori))
        for version in (network, file.network)
    )
    order = [file.network.points.ids.tolist().index(name) for name in network.points.ids]
    assert other.coordinates[order] == pytest.approx(one.coordinates, abs=1e-8)
    assert other.point_errors.ee[order] == pytest.approx(one.point_errors.ee)
    assert file.a_priori


@pytest.mark.parametrize(
    ("sights", "columns", "message"),
    [
        ({"offset": "AEC"}, {}, "no offsets: offset of E"),
        ({"distance": "AE"}, {"sds": 0}, "cannot hold"),
        ({"vector_e": "AE", "vector_n": "AE"}, {}, "only whole vectors"),
        ({"distance": "AE", "dh": "AE"}, {}, "cannot correlate"),
    ],
)
def test_what_gama_cannot_hold_is_refused(tmp_path, sights, columns, message):
    network = build(SITE, sights, "AB", **columns)
    if "dh" in sights:
        network = replace(network, pairs=np.array([[0], [1]]), correlations=np.array([0.4]))
    with pytest.raises(InputError, match=message):
        write_gama(tmp_path / "n.gkf", network)
