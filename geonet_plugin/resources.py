"""Where the icons, the translations and the manual are."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
EXAMPLE_TEMPLATE = PACKAGE / "templates" / "movement-map.qpt"


def resource(folder: str) -> Path:
    """The zip and the wheel carry it inside the package. A checkout has it at its top, and on
    Windows a link to it is only a text file."""
    return PACKAGE / folder if (PACKAGE / folder).is_dir() else PACKAGE.parent / folder


def help_url(algorithm: str) -> str:
    """A page for each, because Windows drops the anchor from the address of a file."""
    return (resource("docs") / "html" / f"tool-{algorithm}.html").as_uri()
