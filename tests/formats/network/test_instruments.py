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
from geonet_plugin.formats.network.instruments.entries import Choices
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


@pytest.mark.parametrize("name", ["gsi", "sdr", "raw", "m5", "rw5"])
def test_no_lost_line_end_passes_unnamed(read, name):
    lines, clean = TOTAL_STATIONS[name].splitlines(), read(TOTAL_STATIONS[name])
    for at in range(1, len(lines)):
        gap = " " * (name == "gsi")
        try:
            found = read("\n".join(lines[:at]) + gap + "\n".join(lines[at:]) + "\n")
        except InputError as error:
            assert "line" in str(error)
        else:
            same = place(found, "T") == approx(place(clean, "T")) if found.sights else False
            assert same or any(f"line {at}" in text for text in found.warnings), lines[at]


def test_a_cut_within_the_last_number_of_a_sight(read):
    padded = [line.ljust(100) for line in files.SDR.splitlines()]
    cut = padded[6][: padded[6].index("110.000") + 2]
    found = read("\n".join([*padded[:6], cut, *[padded[4]] * 4, ""]))
    assert "line 7 is left out" in found.warnings[0]


def test_a_file_that_ends_within_a_station_keeps_its_sights(read):
    found = read("Exported from the TS\n" + files.GSI + "110005+0000000Q 84..10+010")
    assert found.sights == 2 and "line 6 is left out" in found.warnings[1]
    with pytest.raises(InputError, match="line 5: "):
        read(files.GSI + "110005+0000000Q 8\n" + files.GSI)


def test_a_nikon_station_may_be_called_like_a_record(read):
    assert read(files.NIKON.replace(",S,", ",POST,").replace(",R,", ",2,")).sights == 3


def test_a_nikon_round_before_the_circle_was_set(read):
    between = "F1,T,2.000,100.000,103.1726,53.07484,08:01:10\nF2,R"
    for text in (between, between.replace("103.1726", "90.0000")):
        rounds = files.NIKON.replace("F2,R", text)
        rounds = rounds.replace("193.1726", "180.0000") if "103." not in text else rounds
        assert analyse(read(rounds).network).adjustment.chi2 < 1e-6


def test_a_free_station_takes_only_the_sights_that_fit_it(read):
    known = "110001+0000000K 81..10+01100000 82..10+02000000 83..10+00050000\n"
    check = "110005+0000000K 21.322+10000000 22.322+10000000 31..00+00050000\n"
    resection = "".join(
        f"110006+0000000{name} 21.322+{hz} 22.322+10000000 31..00+00100000 87..10+00001500\n"
        for name, hz in (("R", "01000000"), ("K", "31000000"))
    )
    station = "110007+0000000F 84..40+01100000 85..40+02100000 86..40+00050000 88..10+00001500\n"
    detail = "110008+0000000D 21.322+10000000 22.322+10000000 31..00+00010000\n"
    found = read(known + files.GSI + check + resection + station + detail, fixed=["*"])
    assert [start for start, end, _ in sections(found)[::3] if end == "K"] == ["S", "F"]
    found = read(known + files.GSI + resection + station + detail, fixed=["*", "S"])
    assert place(found, "D") == approx([1110, 2100, 50], abs=1e-4)


@pytest.mark.parametrize(
    ("options", "sight"),
    [
        (".UNITS METERS GONS", "M S-R-T 100 100.000 59.03345 1.5/2.0"),
        (".UNITS METERS\n.DELTA ON", "M S-R-T 90-00-00 80 60 1.5-2.0"),
        (
            ".UNITS METERS",
            "TB N00-00-00E\nT S 90-00-00 100 53-07-48.4 1.5/2\nTE T 180-00-00 90-00-00",
        ),
    ],
)
def test_starnet_in_space_without_saying_so(read, options, sight):
    text = f"{options}\n.ORDER EN\nC S 1000 2000 50 ! ! !\nC R 1000 2100 50 ! ! !\n{sight}\n"
    assert place(read(text), "T") == approx(TARGET, abs=1e-4)
    if "TE T" in text:
        with pytest.raises(InputError, match="has no TE line"):
            read(text.partition("TE T")[0])


def test_a_backsight_called_0_is_no_point_that_two_stations_share(read):
    first = files.RW5.replace("BPR", "BP0").replace("FPR", "FP0")
    found = read(
        first + "OC,OPT,N 2000,E 1080,EL109.5\nBK,OPT,BP0,BS0,BC0\nSS,OPT,FPU,AR90,ZE90,SD5\n"
    )
    assert "0" not in found.network.points.ids and place(found, "U")[0] == approx(1085, abs=1e-4)


def test_turning_points_meet_neither_each_other_nor_other_points(read):
    def ends(*texts, **named):
        found = read(*texts, **named)
        levelled = found.network.observations.are(kinds.DH)
        return [target for (_, target, _), kept in zip(sections(found), levelled) if kept]

    counted = ("1", 2, 1, "2", 2, 1, "3")
    lines = ("A", 2, 1, *counted), ("3", 2, 1, "B"), ("C", 2, 1, *counted)
    assert ends(files.gsi_level(*lines)) == ["3", "B", "3@day1:20"]
    loop = files.gsi_level(("A", 2, 1, "1", 2, 1, "2", 1, 3, "A"))
    assert ends(loop, files.GSI.replace("0000000T", "00000002")) == ["1", "2@day1:6", "A"]
    twice = [("A", 2, 1, "T.P.1", 2, 1, "CP2")] * 2
    assert ends(files.gsi_level(*twice)) == ["CP2", "CP2"]
    plan = files.GSI.replace("0000000R", "00000001")
    assert ends(LEVELS["level.gsi"], plan, fixed=["1"]) == ["B", "A"]


def test_a_circle_that_was_zeroed_on_the_backsight_orients_nothing(read):
    text = files.GSI.replace("81..10+01000000 82..10+02100000", "81..10+01100000 82..10+02000000")
    for fixed in ([], ["S"]):
        assert place(read(text, fixed=fixed), "T") == approx([1000, 1920, 109.5], abs=1e-4)


def test_one_id_for_two_stations_is_questioned(read):
    elsewhere = files.RW5.replace("E 1000", "E 1007").replace("FPT", "FPU")
    assert "another position than the one kept for S." in " ".join(
        read(files.RW5, elsewhere).warnings
    )
