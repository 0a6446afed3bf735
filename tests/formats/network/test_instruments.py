"""The readers of instruments' files: as they are saved, and as they are damaged."""

import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import analyse
from geonet_plugin.core.network.model import FIXED
from geonet_plugin.formats.network.instruments.assembling import assembled
from geonet_plugin.formats.network.instruments.fieldbook import Choices
from geonet_plugin.formats.network.instruments.reading import read_book
from tests.formats.network import instruments as files
from tests.formats.network.instruments import BACK, LEVELS, TARGET, THERE, TOTAL_STATIONS

EVERY = {**TOTAL_STATIONS, **LEVELS}
each_format = pytest.mark.parametrize("name", EVERY)


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("instruments")

    def read(*texts, fixed=(), marks=(), **choices):
        paths = [folder / f"day{at + 1}.txt" for at in range(len(texts))]
        for path, text in zip(paths, texts):
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
        return assembled(read_book(paths, Choices(**choices)), None, fixed, marks)

    return read


def place(found, name):
    analysis = analyse(found.network)
    return analysis.coordinates[list(analysis.network.points.ids).index(name)]


def sections(found):
    observations, ids = found.network.observations, found.network.points.ids
    return list(
        zip(ids[observations.stations], ids[observations.targets], observations.values.round(6))
    )


@pytest.mark.parametrize("name", TOTAL_STATIONS)
def test_every_format_gives_the_same_point(read, name):
    found = read(TOTAL_STATIONS[name], fixed=["S", "R"])
    assert place(found, "T") == approx(TARGET, abs=1e-4) and not found.warnings
    assert found.network.points.codes[list(found.network.points.ids).index("T")] == "TREE"
    assert found.columns["epoch"][-1] == (None if name == "dat" else "2024-06-14")
    assert not (read(TOTAL_STATIONS[name]).network.points.roles == FIXED).any()


@each_format
@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n") + "\x1a",
        lambda text: text.replace("\n", "\r"),
        lambda text: "\n\n" + text.replace("\n", "  \n\n"),
        lambda text: re.sub(" +\n", "\n", text).rstrip(),
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
    ],
)
def test_a_file_as_people_save_it(read, name, saved):
    clean, found = read(EVERY[name]).network, read(saved(EVERY[name])).network
    assert found.points.ids.tolist() == clean.points.ids.tolist()
    assert found.observations.values.tolist() == clean.observations.values.tolist()
    np.testing.assert_array_equal(found.points.coordinates, clean.points.coordinates)


@each_format
@settings(max_examples=120)
@given(st.randoms(use_true_random=False))
def test_damage_gives_a_result_or_our_own_error(read, name, random):
    text = EVERY[name]
    for _ in range(random.randint(1, 3)):
        lines, at = text.split("\n"), random.randrange(len(text) + 1)
        row = random.randrange(len(lines))
        junk = random.choice([*"0 9.,-+*|#<!/'\n²é\x03", "", "nan", "1e99", "9" * 30, "{0}"])
        text = random.choice(
            [
                text[:at],
                text[:at] + junk + text[at:],
                text[:at] + junk + text[at + len(junk) + random.choice([0, 0, 1, 9]) :],
                "\n".join(lines[:row] + lines[row + 1 :]),
                "\n".join([*lines[:row], random.choice(lines), *lines[row:]]),
            ]
        )
    try:
        observations = read(text).network.observations
    except InputError as error:
        assert "day1" in str(error)
    else:
        assert np.isfinite(observations.values).all()


@pytest.mark.parametrize(
    ("name", "old", "new", "line"),
    [
        ("gsi", "22.322+05903345", "22.322+0590345", 4),
        ("gsi", "21.324+00000000", "21.324+00075000", 3),
        ("sdr", "53.13010", "53.1x010", 7),
        ("raw", "SS,T,", "SS,T,1,", 12),
        ("jxl", "<TargetID>high", "<TargetID>lost", 10),
        ("m5", "53.13010 deg", "53.13010 xyz", 8),
        ("rw5", "FPT,", "FPT,1,", 9),
        ("dat", "90-00-00 100.000 53", "90-00-99 100.000 53", 5),
    ],
)
def test_a_damaged_sight_is_named_and_left_out(read, name, old, new, line):
    found = read(TOTAL_STATIONS[name].replace(old, new))
    assert f"day1.txt, line {line} is left out" in found.warnings[0]
    assert found.sights == read(TOTAL_STATIONS[name]).sights - 1


@pytest.mark.parametrize(
    ("name", "old", "new", "line"),
    [
        ("gsi", "85..10+02000000", "85..10+0200000", 1),
        ("sdr", "03NM2.000", "03NM2,000", 6),
        ("sdr", "113121", "913121", 1),
        ("raw", "ST,S,,R,", "ST,S,R,", 9),
        ("raw", "Metres", "Chains", 2),
        ("m5", "2.000 m", "2.0o0 m", 7),
        ("rw5", "HR2.000", "HR2.0.0", 8),
        ("dat", "METERS", "CUBITS", 1),
        ("level.gsi", "332.08+00050000", "332.08+0005000", 4),
    ],
)
def test_a_damaged_record_on_which_others_depend_stops_the_import(read, name, old, new, line):
    with pytest.raises(InputError, match=f"day1.txt, line {line}: .* Later records depend"):
        read(EVERY[name].replace(old, new))


def test_unused_records_are_counted_by_type(read):
    found = read(files.RW5 + "--a note\nGPS,PN7,LA1,LN2\nGPS,PN8,LA1,LN2\n")
    assert "by type: -- (1)." in found.notes[1]
    assert "not read: GPS (2; line 11, 12)" in found.warnings[0]
    assert "code 7 (1; line 5)" in read(files.GSI + "410005+00000007 42....+0000000X\n").warnings[0]
    assert "ends within line 9" in read(files.RW5[: files.RW5.index("0.000,--TREE")]).warnings[0]


def test_a_gsi_station_by_the_users_own_code(read):
    sights = files.GSI.split("\n", 2)[2]
    found = read("410001+00000007 42....+0000000S 43....+00001500\n" + sights, station_code="7")
    assert (found.network.points.ids[0], found.columns["hi"][0]) == ("S", 1.5)


def test_gsi_that_repeats_the_station_in_every_sight(read):
    station, _, *sights = files.GSI.splitlines()
    text = "".join(
        f"{line} {station[16:].replace('01000000', east)}\n"
        for east in ("01000000", "01000500")
        for line in sights
    )
    found = read(text, station="S")
    assert found.set_ups == 2 and found.network.points.ids.tolist() == ["S", "R", "T", "ST@day1:3"]


def test_days_in_different_formats_join_by_their_aliases(read):
    found = read(files.GSI, files.RW5.replace("FPT", "FPT2"), aliases={"T2": "T"}, fixed=["S", "R"])
    assert found.network.points.ids.tolist() == ["S", "R", "T"]
    assert set(found.columns["file"]) == {"day1.txt", "day2.txt"}
    assert analyse(found.network).adjustment.dof == 12 - 3 - 2
    with pytest.raises(InputError, match=r"day2\.txt is the same as day1\.txt"):
        read(files.GSI, files.GSI)


def test_starnet_traverse_lines_weights_and_feet(read):
    text = """\
.2D
.UNITS FEETUS
.ORDER NE FROMATTO
C A 0 0 !!
C R 100 0 ! *
C W 50 0 0.01 0.02
TB R
T A 90-00-00 3937
T B 270-00-00 3937 2.0 0.1
TE C 270-00-00 D
B A-R N0-00-00E !
D A-R 100
D C-D 3937
A R-A-B 91-00-00 *
"""
    found = read(text)
    assert place(found, "D")[:2] == approx([0, -1200], abs=1e-6)
    observations = found.network.observations
    assert observations.sds[2:4] == approx([np.radians(2 / 3600), 120 / 3937])
    assert (~observations.used).sum() == 1
    assert observations.sds[observations.are(*kinds.COORDINATES)] * 3937 == approx([0, 24, 12])


@pytest.mark.parametrize("writer", [files.gsi_level, files.dini])
@pytest.mark.parametrize("order", ["BF", "FB", "BFFB", "BBFF", "FBBF"])
def test_level_lines_in_any_order_with_an_inverted_staff(read, writer, order):
    found = read(writer(THERE, BACK, order=order))
    assert sections(found) == [("A", "B", 3), ("B", "A", -3.002)]
    assert found.network.observations.lengths.tolist() == [100, 100]
    assert (found.set_ups, found.sights) == (4, 4 * len(order))


def test_numbers_join_lines_only_where_they_are_named(read):
    text = files.gsi_level(("A", 2, 1, "70", 2, 1, "B"), ("C", 2, 1, "70", 2, 1, "D"))
    found = read(text)
    assert [target for _, target, _ in sections(found)] == ["70@day1:4", "B", "70@day1:10", "D"]
    assert "different points: 70." in found.warnings[0]
    assert [target for _, target, _ in sections(read(text, marks=["70"]))] == ["70", "B", "70", "D"]
    unfinished = files.gsi_level(("A", 2, 1, "1", 2, 1, "2"), ("B", 2, 1, "1", 2, 1, "2"))
    assert len({target for _, target, _ in sections(read(unfinished))}) == 2
    assert len(sections(read(LEVELS["level.gsi"], marks=["*"]))) == 4


def test_a_loop_of_turning_points_keeps_two(read):
    found = read(files.dini(("A", 2, 1, "1", 2, 1, "2", 2, 1, "3", 1, 2, "4", 1, 3.001, "A")))
    assert len(sections(found)) == 3 and analyse(found.network).residuals.sum() == approx(0.001)


@pytest.mark.parametrize("text", ["id,e,n\n1,2,3\n", "<gama-local/>", "Dear colleague,\nhello.\n"])
def test_another_file_is_refused(read, text):
    with pytest.raises(InputError, match="is in none of the formats"):
        read(text)
