"""Trimble JobXML: a list of records that refer to each other, in metres and decimal degrees."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isnan

from geonet_plugin.core.network import kinds
from geonet_plugin.core.text import tr
from geonet_plugin.formats.network.instruments.entries import COMPUTED, KEYED, Circle
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.records import DamagedError, date_in, degrees, number
from geonet_plugin.formats.network.xml import parse_xml

RECORD = re.compile(r".*<JOBFile\b")
# With any other method the circle was not aimed at the point itself.
AIMED = ("", "DirectReading", "AverageMeasurements", "AngleOnly", "HorizontalAngleOnly")
REFERRED_TO = ("TargetRecord", "AtmosphereRecord")


@dataclass
class _Record:
    tag: str
    id: str
    line: int
    date: str
    texts: dict[str, str] = field(default_factory=dict)  # by their path, such as Grid/North

    def __getitem__(self, path: str) -> str:
        return self.texts.get(path, "")

    def coordinates(self, group: str) -> tuple[float, float, float]:
        e, n, h = (number(self[f"{group}/{axis}"]) for axis in ("East", "North", "Elevation"))
        return e, n, h


def read(lines: Sequence[str], book: FieldBook) -> None:
    found = _records(lines, book)
    reader = _Reader(book, {record.id: record for record in found if record.id})
    for at, record in enumerate(found):
        if not at % 2000:
            book.progress(1)
        book.line, book.date = record.line, record.date or book.date
        with book.reading(vital=record.tag in ("StationRecord", "CorrectionsRecord")):
            reader.take(record)


def _records(lines: Sequence[str], book: FieldBook) -> list[_Record]:
    found: list[_Record] = []
    tags: list[str] = []

    def opened(tag: str, attributes: dict[str, str], line: int) -> None:
        tags.append(tag)
        if len(tags) == 3:
            date = date_in(attributes.get("TimeStamp", ""))
            found.append(_Record(tag, attributes.get("ID", ""), line, date))

    def closed(text: str) -> None:
        if 3 < len(tags) < 6:
            found[-1].texts["/".join(tags[3:])] = text.strip()
        tags.pop()

    text = "\n".join(lines)
    blank = text[: len(text) - len(text.lstrip())]  # nothing may come before the declaration
    text = re.sub(r"(<\?xml[^>]*>)?", lambda match: match[0] + blank, text.lstrip(), count=1)
    parse_xml(book.file, text.encode(errors="replace"), "utf-8", opened, closed, book.progress)
    return found


class _Reader:
    def __init__(self, book: FieldBook, by_id: dict[str, _Record]) -> None:
        self._book, self._by_id = book, by_id
        self._circles: dict[str, Circle] = {}  # by the id of a station, or of a back bearing

    def take(self, record: _Record) -> None:
        book = self._book
        if record["Deleted"] == "true":
            book.skip(tr("deleted"))
        elif record.tag in ("StationRecord", "BackBearingRecord"):
            self._circle(record)
        elif record.tag == "PointRecord":
            self._point(record)
        elif record.tag == "Point" and "Grid" in record.texts:  # among the reductions
            book.point(record["Name"], record.coordinates("Grid"), COMPUTED, record["Code"])
        elif record["SouthAzimuth"] == "true" or record["GridOrientation"] not in (
            "",
            "IncreasingNorthEast",
        ):
            book.unread(record.tag)
        elif record.tag not in REFERRED_TO:
            book.skip(record.tag)

    def _point(self, record: _Record) -> None:
        book, method = self._book, record["Method"]
        if "MTA" in record.texts:
            book.skip("MeanTurnedAngle")
        elif "Circle" in record.texts and method in AIMED:
            self._sight(record)
        elif method == "AzimuthOnly" and record["AzimuthType"] in ("", "Grid"):
            ends = record["SourcePoint"], record["Name"]
            book.rows.append(book.observe(kinds.GRID_AZIMUTH, *ends, degrees(record["Azimuth"])))
        elif "Grid" in record.texts:
            trust = COMPUTED if record["Classification"] == "Averaged" else KEYED
            book.point(record["Name"], record.coordinates("Grid"), trust, record["Code"])
        else:
            book.unread(method or record.tag)
            if "ComputedGrid" in record.texts:
                book.point(
                    record["Name"], record.coordinates("ComputedGrid"), KEYED, record["Code"]
                )

    def _sight(self, record: _Record) -> None:
        book, station = self._book, self._referred(record, "StationID", "StationRecord")
        oriented = record["BackBearingID"].strip("0")
        bearing = self._referred(record, "BackBearingID", "BackBearingRecord") if oriented else None
        target = self._referred(record, "TargetID", "TargetRecord")
        slope = number(record["Circle/EDMDistance"])
        if not isnan(slope) and slope:
            ppm = 0.0
            if station["AtmosphereID"]:
                air = self._referred(station, "AtmosphereID", "AtmosphereRecord")
                ppm = number(air["PPM"] or "0") * (air["ApplyPPMToRawDistances"] != "false")
            slope = slope * (1 + ppm * 1e-6) + number(target["PrismConstant"] or "0")
        hz, zenith = (degrees(record[f"Circle/{c}Circle"]) for c in ("Horizontal", "Vertical"))
        book.circle = self._circle(bearing or station)
        book.hi, book.ht = number(station["TheodoliteHeight"]), number(target["TargetHeight"])
        face = {"Face1": 1, "Face2": 2}.get(record["Circle/Face"], 0)
        name = book.sight(record["Name"], hz, zenith, slope, code=record["Code"], face=face)
        if "ComputedGrid" in record.texts:
            book.point(name, record.coordinates("ComputedGrid"), COMPUTED)

    def _circle(self, record: _Record) -> Circle:
        """Of a station or a back bearing, begun when it is first met or referred to."""
        book = self._book
        if record.id in self._circles:
            return self._circles[record.id]
        if record.tag == "StationRecord":
            circle = book.set_up(record["StationName"])
        else:
            station = self._circle(self._referred(record, "StationRecordID", "StationRecord"))
            reading = degrees(record["Face1HorizontalCircle"])
            book.circle = book.new_circle(station)
            circle = book.orient(
                record["BackSight"], reading, degrees(record["OrientationCorrection"])
            )
        self._circles[record.id] = circle
        return circle

    def _referred(self, record: _Record, path: str, tag: str) -> _Record:
        other = self._by_id.get(record[path])
        if other is None or other.tag != tag:
            raise DamagedError(tr("its {reference} names no record").format(reference=path))
        return other
