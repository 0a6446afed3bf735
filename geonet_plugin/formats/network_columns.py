"""The columns of a network's three tables, and the words in them, in their common spellings."""

from __future__ import annotations

from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.model import DATUM, FIXED, FREE
from geonet_plugin.core.text import tr
from geonet_plugin.formats.columns import Column, plain_name

# x and y are absent on purpose: x is north to a surveyor and east in a GIS.
POINT_COLUMNS = (
    Column("id", tr("Point id"), "name point point_id pt pid station number no пункт точка номер"),
    Column("e", tr("Easting"), "east easting eastings"),
    Column("n", tr("Northing"), "north northing northings"),
    Column("h", tr("Height"), "height z elevation elev level rl высота висота отметка"),
    Column("role", tr("Role"), "role_en role_xy"),
    Column("role_h", tr("Role of the height"), "role_z height_role"),
    Column("sd_e", tr("sd of the easting"), "se sigma_e stdev_e std_e sd_east"),
    Column("sd_n", tr("sd of the northing"), "sn sigma_n stdev_n std_n sd_north"),
    Column("sd_h", tr("sd of the height"), "sh sigma_h stdev_h std_h sd_z sz sigma_z"),
    Column("order", tr("Order of the point")),
)
STATION = Column(
    "station", tr("Station"), "from at stn occupied from_id from_point станция станція"
)
TARGET = Column("target", tr("Target"), "to fs foresight to_id to_point цель ціль")
OBSERVATION_COLUMNS = (
    Column("kind", tr("Kind"), "type obs_type observation тип вид"),
    STATION,
    TARGET,
    Column("value", tr("Value"), "val obs observed measured measurement reading значение значення"),
    Column("backsight", tr("Backsight"), "bs back"),
    Column("sd", tr("Standard deviation"), "sigma stdev std stddev std_dev ско скп"),
    Column("set", tr("Set"), "round setup series"),
    Column(
        "hi", tr("Instrument height"), "ih h_i inst_height instr_height instrument_height from_dh"
    ),
    Column(
        "ht",
        tr("Target height"),
        "th hr rod prism prism_height reflector_height target_height to_dh",
    ),
    Column("length", tr("Levelling length"), "len km length_km"),
    Column("epoch", tr("Epoch"), "date year"),
    Column("order", tr("Order")),
    Column("use", tr("Use"), "used enabled active"),
    Column("id", tr("Observation id"), "obs_id"),
)
COVARIANCE_COLUMNS = (
    Column("first", tr("First"), "obs1 i"),
    Column("second", tr("Second"), "obs2 j"),
    Column("corr", tr("Correlation"), "correlation correlatio rho r"),
)


def _meanings(*entries: tuple[int, str]) -> dict[str, int]:
    return {plain_name(word): code for code, words in entries for word in words.split()}


KIND_WORDS = _meanings(
    *((kind.code, kind.name) for kind in kinds.TABLE_KINDS),
    (kinds.DIRECTION.code, "dir hz направление напрямок"),
    (kinds.ANGLE.code, "ang угол кут"),
    (kinds.AZIMUTH.code, "az bearing азимут"),
    (kinds.ZENITH.code, "zenith_angle z-angle zen"),
    (kinds.DISTANCE.code, "dist hd horizontal_distance расстояние відстань"),
    (kinds.SLOPE.code, "s-distance slope slope_dist sdist"),
    (kinds.DH.code, "height_difference levelling leveling превышение перевищення"),
    (kinds.VECTORS[0].code, "de"),
    (kinds.VECTORS[1].code, "dn"),
    (kinds.VECTORS[2].code, "du"),
)
UNSTATED = -1
ROLE_WORDS = {
    "": UNSTATED,
    **_meanings(
        (FREE, "free adj adjusted new unknown"),
        (FIXED, "fixed fix control known"),
        (DATUM, "datum constrained"),
    ),
}
USE_WORDS = {"": 1, **_meanings((1, "1 true t yes y on да так"), (0, "0 false f no n off нет ні"))}
LENGTH_UNITS = {
    "m": 1.0,
    "mm": 1e-3,
    "cm": 1e-2,
    "km": 1e3,
    "м": 1.0,
    "мм": 1e-3,
    "см": 1e-2,
    "км": 1e3,
}
