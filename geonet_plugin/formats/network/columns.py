"""The columns of a network's three tables, and the words in them, in their common spellings."""

from __future__ import annotations

from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import DATUM, FIXED, FREE
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.columns import Column
from geonet_plugin.formats.tables.units import LENGTHS, METRIC
from geonet_plugin.formats.tables.vocabulary import plain

CODE = ("(feature|point)?code|kod|код", "desc(r(iption)?)?|opis|описание|опис")
POINT_COLUMNS = (
    Column.of("id", tr("Point id"), "point"),
    Column.of("e", tr("Easting"), "east"),
    Column.of("n", tr("Northing"), "north"),
    Column.of("h", tr("Height"), "height"),
    Column.of("role", tr("Role")),
    Column.of("role_h", tr("Role of the height")),
    Column.of("sd_e", tr("sd of the easting"), "se"),
    Column.of("sd_n", tr("sd of the northing"), "sn"),
    Column.of("sd_h", tr("sd of the height"), "sh"),
    Column("order", tr("Order of the point")),
    Column("code", tr("Code of the point"), CODE),
)
STATION = Column.of("station", tr("Station"))
TARGET = Column.of("target", tr("Target"))
OBSERVATION_COLUMNS = (
    Column.of("kind", tr("Kind")),
    STATION,
    TARGET,
    Column.of("value", tr("Value")),
    Column.of("backsight", tr("Backsight")),
    Column.of("sd", tr("Standard deviation")),
    Column.of("set", tr("Set")),
    Column.of("hi", tr("Instrument height")),
    Column.of("ht", tr("Target height")),
    Column.of("length", tr("Levelling length")),
    Column.of("epoch", tr("Epoch")),
    Column("order", tr("Order")),
    Column.of("use", tr("Use")),
    Column("id", tr("Observation id"), ("obsid",)),
    Column("face", tr("Face"), ("lage|położenie|круг",)),
    Column("setup", tr("Set-up")),
    Column("instrument", tr("Instrument")),
    Column("code", tr("Code of the target"), CODE),
    Column("file", tr("Instrument's file")),
    Column("line", tr("Line of that file")),
)
COVARIANCE_COLUMNS = (
    Column("first", tr("First"), ("obs1|i",)),
    Column("second", tr("Second"), ("obs2|j",)),
    Column("corr", tr("Correlation"), ("correlation?|rho|r",)),
)
TABLES = {
    "POINTS": POINT_COLUMNS,
    "OBSERVATIONS": OBSERVATION_COLUMNS,
    "COVARIANCES": COVARIANCE_COLUMNS,
}
# The parameter that names a table's column is its prefix here, and the column in capitals.
PREFIXES = {"POINTS": "POINT_", "OBSERVATIONS": "OBS_"}


def _meanings(*entries: tuple[int, str]) -> dict[str, int]:
    return {plain(word): code for code, words in entries for word in words.split()}


KIND_WORDS = _meanings(
    *((kind.code, kind.name) for kind in kinds.TABLE_KINDS),
    (kinds.DIRECTION.code, "dir hz направление напрямок richtung kierunek напрям"),
    (kinds.ANGLE.code, "ang угол кут winkel kąt"),
    (kinds.AZIMUTH.code, "az bearing азимут azimut azymut"),
    (
        kinds.GRID_AZIMUTH.code,
        "grid_bearing richtungswinkel дирекционный_угол дирекційний_кут румб",
    ),
    (
        kinds.ZENITH.code,
        "zenith_angle z-angle zen zenitwinkel zenitdistanz kąt_zenitalny "
        "зенитное_расстояние зенітна_відстань",
    ),
    (
        kinds.DISTANCE.code,
        "dist hd horizontal_distance расстояние відстань strecke distanz odległość віддаль",
    ),
    (
        kinds.SLOPE.code,
        "s-distance slope slope_dist sdist schrägstrecke odległość_skośna "
        "наклонное_расстояние похила_відстань",
    ),
    (
        kinds.DH.code,
        "height_difference levelling leveling превышение перевищення δh "
        "höhenunterschied hoehenunterschied przewyższenie różnica_wysokości",
    ),
    (kinds.VECTORS[0].code, "de"),
    (kinds.VECTORS[1].code, "dn"),
    (kinds.VECTORS[2].code, "du"),
)
UNSTATED = -1
ROLE_WORDS = {
    "": UNSTATED,
    **_meanings(
        (
            FREE,
            "free adj adjusted new unknown neu neupunkt frei nowy wolny wyznaczany "
            "определяемый свободный визначуваний вільний",
        ),
        (
            FIXED,
            "fixed fix control known fest festpunkt stały исходный твёрдый опорный "
            "вихідний твердий опорний",
        ),
        (DATUM, "datum constrained"),
    ),
}
USE_WORDS = {
    "": 1,
    **_meanings(
        (1, "1 true t yes y on да так ja wahr tak"),
        (0, "0 false f no n off нет ні nein falsch nie"),
    ),
}
FACE_WORDS = _meanings((1, "1 i f1 l fl left d direct кл"), (2, "2 ii f2 r fr right reverse кп"))
LENGTH_UNITS = {name: LENGTHS[name] for name in (*METRIC, "ft", "US survey foot")}


def length_units(metres: float) -> dict[str, float]:
    """In a CRS whose unit has so many `metres`. If that is a kind of foot, 'ft' means that one."""
    return {**LENGTH_UNITS, **({"ft": metres} if abs(metres / LENGTHS["ft"] - 1) < 1e-4 else {})}
