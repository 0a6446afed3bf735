"""SINEX, SSC and Bernese files, made from velocities that are known in east, north and up."""

import csv
import gzip

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geonet_plugin.core.errors import InputError
from geonet_plugin.formats.velocities.reading import Choices, read_velocities

LON, LAT = -70.5, -33.25
LOCAL = np.array([20.0, 15.0, -3.0])  # mm/yr
SIGMAS = np.array([0.2, 0.3, 0.9])
COVARIANCE = np.array([[1, -0.4, 0.1], [-0.4, 1, 0.2], [0.1, 0.2, 1]]) * np.outer(SIGMAS, SIGMAS)


def place(lon=LON, lat=LAT, height=4000.0):
    lon, lat, e2 = np.radians(lon), np.radians(lat), 0.00669438002290
    normal = 6378137 / np.sqrt(1 - e2 * np.sin(lat) ** 2)
    level = (normal + height) * np.cos(lat)
    return np.array(
        [level * np.cos(lon), level * np.sin(lon), (normal * (1 - e2) + height) * np.sin(lat)]
    )


def to_xyz(lon=LON, lat=LAT):
    """From mm in east, north and up to metres, by differences of positions."""
    here, steps = np.array([lon, lat, 0]), np.diag([1e-3, 1e-3, 100])
    axes = np.array([place(*(here + s)) - place(*(here - s)) for s in steps])
    return axes.T / np.linalg.norm(axes, axis=1) / 1e3


def sinex(spans=(("SANT", "A", 1, "96:001", 1),), matrix="", lon=LON, lat=LAT, top=""):
    """A span is a code, a point, a solution, its first day, and a factor of the velocity."""
    turn, epochs, estimates, entries = to_xyz(lon, lat), [], [], []
    covariance = np.eye(6) * 1e-6
    covariance[3:, 3:] = turn @ COVARIANCE @ turn.T
    sigmas = np.sqrt(covariance.diagonal())
    if "CORR" in matrix:
        covariance = covariance / np.outer(sigmas, sigmas) + np.diag(sigmas - 1)
    for at, (code, point, number, start, factor) in enumerate(spans):
        key = f"{code} {point:>2} {number:4}"
        epochs.append(f" {key} P {start}:00000 00:000:00000 00:000:00000")
        for row, value in enumerate([*place(lon, lat), *turn @ LOCAL * factor]):
            kind, unit = ("STA", "m") if row < 3 else ("VEL", "m/y")
            estimates.append(
                f" {6 * at + row + 1:5} {kind}{'XYZ'[row % 3]}   {key} 15:001:00000 {unit:4} 2 "
                f"{value:21.14E} {sigmas[row]:11.5E}"
            )
            first, end = (row, 6) if matrix[:1] == "U" else (0, row + 1)
            for column in range(first, end, 3):
                values = " ".join(f"{v:21.14E}" for v in covariance[row, column:end][:3])
                entries.append(f" {6 * at + row + 1:5} {6 * at + column + 1:5} {values}")
    blocks = {"SOLUTION/EPOCHS": epochs, "SOLUTION/ESTIMATE": estimates}
    blocks |= {f"SOLUTION/MATRIX_ESTIMATE {matrix}": entries} if matrix else {}
    body = "".join("\n".join([f"+{n}", "*", *rows, f"-{n}\n"]) for n, rows in blocks.items())
    return f"%=SNX 2.02 XYZ\n{top}{body}%ENDSNX\n"


def ssc_rows(name, span="", factor=1, domes="41705M003"):
    position = "".join(f"{value:13.4f}" for value in place())
    velocity = "".join(f"{value:13.7f}" for value in to_xyz() @ LOCAL * factor)
    return (
        f"{domes} {name} {position} 0.0007 0.0007 0.0007 {span}\n"
        f"{domes} {velocity.replace('0.', ' .')} .00020 .00020 .00020\n"
    )


SSC = (
    "   ITRF2020 STATION POSITIONS AT EPOCH 2015.0 AND VELOCITIES\n   GNSS STATIONS\n\n"
    "DOMES NB. SITE NAME  TECH. ID.  X/Vx  Y/Vy  Z/Vz  Sigmas  SOLN  DATA_START  DATA_END\n-----\n"
    + ssc_rows("Santiago de C. 2 GNSS SANT", "1 00:000:00000 99:100:00000", 5)
    + ssc_rows("Santiago de C. 2 GNSS SANT", "3 10:058:00000 00:000:00000")
    + ssc_rows("Santiago de C. 2 GNSS SANT", "2 99:100:00000 10:058:00000", 7)
    + ssc_rows("Santiago         VLBI 1404", domes="41705S006")
)
BERNESE = "Title\n----\nLOCAL GEODETIC DATUM: IGS20     {}\n\nNUM  STATION NAME   {}\n\n"
NAMES = ("SANT 41705M003", "LAS LOMAS")
CRD = BERNESE.format("EPOCH: 2015-01-01 00:00:00", "X (M)  Y (M)  Z (M)  FLAG") + "".join(
    "  1  {:16}{:15.5f}{:15.5f}{:15.5f}    A\n".format(name, *place(lon))
    for name, lon in (("LAS LOMAS", LON), ("OTHR", 0), (NAMES[0], LON))
)
VEL = BERNESE.format("", "VX (M/Y)  VY (M/Y)  VZ (M/Y)  FLAG  PLATE") + "".join(
    "  1  {:16}{:15.7f}{:15.7f}{:15.7f}    {:5}SOAM\n".format(name, *to_xyz() @ LOCAL, flag)
    for name, flag in zip(NAMES, "A ")
)


def read(folder, text, name="s.snx", **choices):
    (folder / name).write_text(text)
    return read_velocities(folder / name, Choices(**choices))


def numbers(found, names=("ve", "vn", "vu"), row=0):
    return np.array([found.rates[name][row] for name in names])


@given(
    st.sampled_from(["L COVA", "U COVA", "L CORR", "U CORR"]),
    st.floats(-179, 179),
    st.floats(-89, 89),
    st.sampled_from("ED"),
)
def test_a_sinex_matrix_turns_back_into_the_local_errors(tmp_path, matrix, lon, lat, exponent):
    spans = [("AAAA", "A", 1, "96:001", 2), ("SANT", "A", 1, "96:001", 1)]
    text = (
        sinex(spans, matrix, lon, lat).replace("E-", f"{exponent}-").replace("E+", f"{exponent}+")
    )
    found = read(tmp_path, text)
    assert (found.x[1], found.y[1]) == pytest.approx((lon, lat), abs=1e-7)
    assert numbers(found, row=1) == pytest.approx(LOCAL, abs=1e-5)
    assert numbers(found, ("se", "sn", "su", "corr"), 1) == pytest.approx([*SIGMAS, -0.4], abs=1e-5)
    assert not found.warnings


@pytest.mark.parametrize("matrix", ["", "L INFO"])
def test_without_a_usable_matrix_the_sigmas_are_turned_and_doubted(tmp_path, matrix):
    found, turn = read(tmp_path, sinex(matrix=matrix)), to_xyz() * 1e3
    local = turn.T @ np.diag((turn @ COVARIANCE @ turn.T).diagonal()) @ turn
    assert numbers(found, ("se", "sn", "su")) == pytest.approx(local.diagonal() ** 0.5, rel=1e-4)
    assert "su too small" in found.warnings[-1]
    assert len(found.warnings) == 1 + bool(matrix)


def test_the_last_solution_of_each_point_is_the_latest(tmp_path):
    spans = [("SANT", "A", 1, "03:010", 1), ("SANT", "A", 2, "99:300", 4)]
    found = read(tmp_path, sinex([*spans, ("SANT", "B", 1, "96:001", 2)]))
    assert found.ids == ["SANT_A", "SANT_B"]
    assert found.rates["vu"] == pytest.approx([-3, -6])


@pytest.mark.parametrize(
    ("line", "frame"),
    [
        (" OUTPUT      Cumulative solution in IGb14", "IGb14"),
        (" DESCRIPTION ITRF2020 with igs20.atx", "ITRF2020"),
        (" DESCRIPTION ITRF2014 turned into ETRF2000", ""),
        (" INPUT       weekly files in the frame IGS14", ""),
    ],
)
def test_a_frame_is_kept_only_where_it_is_clear(tmp_path, line, frame):
    assert read(tmp_path, sinex(top=f"+FILE/REFERENCE\n{line}\n-FILE/REFERENCE\n")).frame == frame


def test_a_packed_file(tmp_path):
    (path := tmp_path / "s.snx.gz").write_bytes(gzip.compress(sinex().encode()))
    assert numbers(read_velocities(path)) == pytest.approx(LOCAL)
    path.write_bytes(path.read_bytes()[:-30])
    with pytest.raises(InputError, match="cannot be unpacked"):
        read_velocities(path)


def without(text, *words):
    return "".join(line for line in text.splitlines(True) if not any(w in line for w in words))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (without(sinex(), "VEL"), "holds no velocities"),
        (without(sinex(), "VELY"), "line 11: SANT lacks VELY"),
        (sinex().partition("-SOLUTION/ESTIMATE")[0], "has no end"),
        (sinex() * 2, "second solution"),
        (sinex().replace("m/y ", "m/d "), "line 11 is not as SINEX"),
        (sinex().replace("E+06", "E+03"), "not on the Earth"),
        (sinex(matrix="L CORR").replace("CORR", "COVA"), "no possible covariance"),
        (without(SSC, " .00020"), "holds no velocities"),
        (SSC.replace(" .00020\n", "\n", 1), "line 7 is not as SSC"),
        ("".join(SSC.splitlines(True)[:8]), "line 9 is not as SSC"),
        (VEL, r"no single s\.CRD beside it"),
        (VEL.replace("    A  ", " 0.1 A "), "line 7 is not as Bernese"),
    ],
    ids=range(12),
)
def test_names_what_is_wrong(tmp_path, text, message):
    with pytest.raises(InputError, match=f"s.snx.*{message}"):
        read(tmp_path, text)


def test_an_itrf_ssc_file(tmp_path):
    found = read(tmp_path, SSC)
    assert (found.ids, found.frame) == (["SANT", "1404"], "ITRF2020")
    assert numbers(found) == pytest.approx(LOCAL, abs=1e-3)
    assert numbers(found, ("se", "sn", "su", "corr")) == pytest.approx([0.2, 0.2, 0.2, 0])
    with pytest.raises(InputError, match="Clear VU_COLUMN"):
        read(tmp_path, SSC, columns={"vu": "4"})


def test_a_bernese_pair_is_found_from_either_file(tmp_path):
    (tmp_path / "net.crd").write_text(CRD)
    for found in (
        read(tmp_path, VEL, "NET.VEL"),
        read(tmp_path, CRD, "net.crd"),
        read(tmp_path, VEL, "other.txt", coordinates=tmp_path / "net.crd"),
    ):
        assert (found.ids, found.frame) == (["SANT", "LAS LOMAS"], "IGS20")
        assert numbers(found, row=1) == pytest.approx(LOCAL, abs=1e-3)
        assert ["(1): LAS LOMAS" in warning for warning in found.warnings] == [True]
    with pytest.raises(InputError, match=r"not the Bernese \.CRD"):
        read(tmp_path, VEL, coordinates=tmp_path / "NET.VEL")
    (tmp_path / "net.crd").write_text(without(CRD, "SANT"))
    found = read(tmp_path, VEL, "NET.VEL")
    assert np.isnan([found.x[0], *numbers(found)]).all()
    assert "without coordinates" in found.warnings[-1]


@given(
    st.sampled_from([sinex(matrix="L COVA"), SSC, VEL]),
    st.lists(st.tuples(st.integers(0, 1500), st.integers(0, 9), st.text("\n -.9E*", max_size=2))),
)
def test_damage_gives_a_result_or_our_own_error(tmp_path, text, edits):
    (tmp_path / "s.crd").write_text(CRD)
    for at, length, new in edits[:3]:
        text = text[:at] + new + text[at + length :]
    try:
        assert read(tmp_path, text).ids
    except InputError as error:
        assert "s.snx" in str(error)


def test_real_files_give_their_expected_values(shared):
    folder = shared / "velocity-files"
    for row in csv.DictReader((folder / "expected.csv").read_text().splitlines()):
        file, name = row.pop("file"), row.pop("id")
        columns = {"x": "φ", "y": "λ"} if "greek" in file else {}
        found = read_velocities(folder / file, Choices(columns=columns))
        at = 0 if name == "(row 1)" else found.ids.index(name)
        position = float(row.pop("lon")), float(row.pop("lat"))
        assert (found.x[at], found.y[at]) == pytest.approx(position, abs=6e-7)
        expected = [float(cell or "nan") for cell in row.values()]
        assert numbers(found, row, at) == pytest.approx(expected, abs=6e-4, nan_ok=True)
