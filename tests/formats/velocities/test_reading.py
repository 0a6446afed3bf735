import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geonet_plugin.core.errors import InputError
from geonet_plugin.formats.velocities.reading import Choices, read_velocities

CLEAN = "id,lon,lat,vu,su\n007,13.5,46.25,1.1,0.1\nŽiar,-12.25,47.5,-0.7,0.2\nB,14.5,45.5,,0.3\n"
GLOBK = " 21.2 38.9 -9.11 -6.44 14.69 7.91 0.40 0.50 0.001 -8.18 -8.28 1.73 ABEL_GPS\n"


def read(folder, content, **choices):
    path = folder / "rates.txt"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_velocities(path, Choices(**choices))


def first_row(velocities):
    rates = (velocities.rates[name][0] for name in ("ve", "vn", "vu", "se", "sn", "su"))
    return [velocities.ids[0], velocities.x[0], velocities.y[0], *rates]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ", "),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",,", ",NaN,").replace(",", "  "),
        CLEAN.replace(",,", ",NaN,").replace(",", " ").replace(".", ","),
        "Rates of 2018, 2019 and 2020\n\n" + CLEAN.replace("\nB", "\n,,,,\n\nB"),
        "# " + CLEAN,
        CLEAN.replace("su\n", "su\n,-,-,-,-\n"),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("-12.25", "347.75"),
        CLEAN.replace("id,lon,lat,vu,su", "Site,Longitude (deg),LAT,V_up [mm/yr],sigma_up_mmyr"),
        CLEAN.replace("su\n", "su\n,deg,deg,mm/yr,mm/yr\n"),
        "id,lon,lat,vu (cm/a),su\n007,13.5,46.25,.11,.01\n"
        "Žiar,-12.25,47.5,-7e-2,.02\nB,14.5,45.5,NA,.03",
    ],
)
def test_the_same_table_however_it_is_saved(tmp_path, content):
    found = read(tmp_path, content)
    assert found.ids == ["007", "Žiar", "B"]
    assert [*found.x, *found.y] == [13.5, -12.25, 14.5, 46.25, 47.5, 45.5]
    assert np.array_equal(found.rates["vu"], [1.1, -0.7, np.nan], equal_nan=True)
    assert found.rates["su"].tolist() == [0.1, 0.2, 0.3]


@pytest.mark.parametrize(
    ("content", "message", "answer"),
    [
        (CLEAN.replace("lon,lat", "x,y"), "never guessed", {"columns": {"x": "x", "y": "3"}}),
        (CLEAN.replace("vu", "rate"), "VU_COLUMN", {"columns": {"vu": "rate"}}),
        (CLEAN.replace("lon,lat", "e,n"), "no CRS", {"geographic": False}),
        (CLEAN.replace("vu", "vu (in/yr)"), "UNIT", {"unit": "mm"}),
        (CLEAN.encode("cp1250"), "line 3.*ENCODING", {"encoding": "windows-1250"}),
        ("id,lon,lat,vu,su\nA,13.5,46.25,0.0011,0.0001", "m/yr", {"unit": "m"}),
        (CLEAN.split("\n", 1)[1], "VU_COLUMN", {"columns": {"x": "2", "y": "3", "vu": "4"}}),
    ],
)
def test_asks_what_it_cannot_know(tmp_path, content, message, answer):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content)
    found = read(tmp_path, content, **answer)
    assert (found.x[0], found.y[0], found.rates["vu"][0]) == (13.5, 46.25, 1.1)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        (b"\x89PNG\0\0\1\2", "not a text file"),
        ("id,lon,lat,vu\n", "no rows"),
        (CLEAN.replace("-0.7", "-O.7"), "line 3: '-O.7' in column 'vu'"),
        (CLEAN.replace("13.5,46.25,1.1,0.1", "a,b,c,d"), "line 2"),
        (CLEAN.replace("1.1", "1,1"), "line 2 has 6 columns"),
        (CLEAN.replace("47.5", "147.5"), "line 3.*swapped"),
        (CLEAN.replace("Žiar", '"Žiar'), "quotation mark"),
        (CLEAN.replace("vu,su", "v_up,up_rate"), "could all be 'vu'"),
        (GLOBK + GLOBK[:40], "line 2 has"),
        (GLOBK[:30] + "\n" + GLOBK, "line 1 has"),
    ],
)
def test_names_what_is_wrong(tmp_path, content, message):
    with pytest.raises(InputError, match=f"rates.txt.*{message}"):
        read(tmp_path, content)


@pytest.mark.parametrize(
    "content", [CLEAN.replace("\nŽiar", "\n#Žiar"), "*\n" + GLOBK + "*" + GLOBK]
)
def test_a_row_behind_a_comment_mark_is_reported(tmp_path, content):
    assert "lines 3" in read(tmp_path, content).warnings[0]


@pytest.mark.parametrize(
    ("title", "unit", "factor"),
    [
        *(
            ("", f"({unit})", 10)
            for unit in ("cm yr⁻¹", "cm yr^-1", "cm·a⁻¹", "cm per year", "cm/a, 1σ")
        ),
        *(("", f"[{unit}]", None) for unit in ("µm/a", "0.1 mm/yr", "ft", "meters", "mm/day")),
        ("Rates in cm/yr, 100 m a side\n", "", 10),
        ("# m/yr or cm/yr\n", "", None),
    ],
)
def test_a_stated_unit_is_understood_or_asked_for(tmp_path, title, unit, factor):
    content = f'{title}id,lon,lat,"vu {unit}",su\nA,1,2,1.5,0.2\nB,1,3,1,1\n'
    if factor:
        assert read(tmp_path, content).rates["su"][0] == 0.2 * factor
    else:
        with pytest.raises(InputError, match="UNIT"):
            read(tmp_path, content)


def test_what_a_header_says_of_a_coordinate_counts(tmp_path):
    found = read(tmp_path, "id,lon (°W),lat [deg S],vu\nA,122.1,37,1\n")
    assert (found.x[0], found.y[0]) == (-122.1, -37)
    for header in ("lon (rad)", "lon (W)"):
        with pytest.raises(InputError, match="decimal degrees"):
            read(tmp_path, CLEAN.replace("lon", header))


@settings(max_examples=300)
@given(
    st.sampled_from([CLEAN, GLOBK * 3]),
    st.lists(
        st.tuples(
            st.integers(0, 200),
            st.integers(0, 4),
            st.binary(max_size=2) | st.sampled_from([b"\n", b",", b" ", b'"', b"e9", b"#"]),
        ),
        max_size=4,
    ),
)
def test_damage_gives_a_result_or_our_own_error(tmp_path, text, edits):
    data = text.encode()
    for at, length, new in edits:
        data = data[:at] + new + data[at + length :]
    try:
        found = read(tmp_path, data)
    except InputError as error:
        assert "rates.txt" in str(error)
    else:
        assert len(found.ids) == len(found.x) == len(found.rates["vu"]) > 0


@pytest.mark.parametrize(
    "name", ["alps", "carpathians", "fennoscandia", "yunnan_levelling", "europe"]
)
def test_real_tables(shared, name):
    path = shared / "velocities" / f"{name}.csv"
    expected, found = np.genfromtxt(path, delimiter=",", names=True), read_velocities(path)
    assert np.array_equal(found.y, expected["lat"])
    for rate, values in found.rates.items():
        assert np.array_equal(values, expected[rate], equal_nan=True)


@pytest.mark.parametrize(
    ("name", "columns", "factor"),
    [
        ("globk.vel", (12, 0, 1, 2, 3, 9, 6, 7, 11), 1),
        ("globk_no_header.txt", (12, 0, 1, 2, 3, 9, 6, 7, 11), 1),
        ("pbo.vel", (0, 8, 7, 20, 19, 21, 23, 22, 24), 1000),
        ("alps_long_headers.csv", (0, 1, 2, 4, 5, 6, 10, 11, 12), 1),
    ],
)
def test_real_native_files(shared, name, columns, factor):
    path = shared / "velocities" / "native" / name
    rows = [line.replace(",", " ").split() for line in path.read_text().splitlines()]
    rows = [row for row in rows if len(row) > 12 and row[0] != "*" and row[8][-1].isdigit()]
    found = read_velocities(path)
    if name == "pbo.vel":
        rows = list({row[0]: row for row in rows}.values())
    assert len(found.ids) == len(rows)
    station, x, y, *rates = (rows[0][i] for i in columns)
    expected = [(float(x) + 180) % 360 - 180, float(y), *(float(rate) * factor for rate in rates)]
    assert first_row(found) == pytest.approx([station, *expected])


def test_real_midas_file_needs_its_coordinates(shared):
    folder = shared / "velocities" / "native"
    with pytest.raises(InputError, match="COORDINATES"):
        read_velocities(folder / "midas.txt")
    found = read_velocities(folder / "midas.txt", Choices(folder / "midas_llh.txt"))
    rates = (folder / "midas.txt").read_text().split()[8:14]
    station, y, x = (folder / "midas_llh.txt").read_text().split()[:3]
    assert first_row(found) == pytest.approx(
        [station, float(x), float(y), *(1e3 * float(r) for r in rates)]
    )
    assert np.nanmax(np.abs(found.x)) <= 180
