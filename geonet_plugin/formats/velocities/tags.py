"""What a velocity raster says of itself in its metadata, for the tools that map it."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass

from geonet_plugin.core.text import tr

TAG, VERSION = "GEONET_FIELD", 1
COMPONENTS = {  # by the stations' field: the legend's name for it, and what a positive rate means
    "vu": (tr("Vertical velocity"), tr("Positive is up.")),
    "ve": (tr("East velocity"), tr("Positive is east.")),
    "vn": (tr("North velocity"), tr("Positive is north.")),
    "v_los": (tr("Line-of-sight velocity"), ""),
}


@dataclass(frozen=True)
class FieldTags:
    value: str = ""  # the stations' field that is mapped
    breaks: tuple[float, ...] = ()  # of its colours, in mm/yr
    error: float = 0  # its median, in mm/yr
    gap: float = 0  # as `gap_and_rim` gives them; 0 where the user chose the area
    rim: float = 0

    @classmethod
    def read(cls, metadata: Mapping[str, str]) -> FieldTags:
        """Empty ones for a raster from elsewhere."""
        try:
            given = json.loads(metadata.get(TAG, ""))
            breaks = tuple(sorted(set(map(float, given["breaks"]))))
            tags = cls(
                str(given["value"]), breaks, *(float(given[key]) for key in ("error", "gap", "rim"))
            )
            sound = given["version"] == VERSION and 0 <= tags.rim <= tags.gap
        except (ValueError, KeyError, TypeError):
            return cls()
        return tags if sound and all(map(math.isfinite, (*breaks, tags.error, tags.gap))) else cls()

    @property
    def metadata(self) -> dict[str, str]:
        return {TAG: json.dumps({"version": VERSION, **asdict(self)})}


def quantity_of(value: str) -> tuple[str, str]:
    """As in `COMPONENTS`, for any field of the stations or none."""
    other = tr("Velocity ({field})").format(field=value) if value else tr("Velocity")
    return COMPONENTS.get(value.lower(), (other, ""))


def with_unit(quantity: str) -> str:
    return tr("{quantity}, mm/yr").format(quantity=quantity)
