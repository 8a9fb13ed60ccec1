# Makes the samples in this folder. Needs fonttools and brotli from PyPI.
import datetime
import json
import pathlib
import plistlib

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection

HERE = pathlib.Path(__file__).parent

settings = {
    "name": "Mühle",
    "sacks": [1, -2, 2**40, 2**63 + 1, 0.5],
    "open": True,
    "built": datetime.datetime(1999, 12, 31, 23, 59, 58),
    "key": b"\x01\xff",
    "plan": b"<html><p>The sluice is opened at dawn, and shut at dusk.",
}
(HERE / "settings.plist").write_bytes(plistlib.dumps(settings, fmt=plistlib.FMT_BINARY, sort_keys=False))

builder = FontBuilder(1000)
builder.setupGlyphOrder([".notdef"])
builder.setupCharacterMap({})
builder.setupGlyf({".notdef": TTGlyphPen(None).glyph()})
builder.setupHorizontalMetrics({".notdef": (500, 0)})
builder.setupHorizontalHeader()
builder.setupNameTable({"familyName": "Mill", "styleName": "Bold", "fullName": {"de": "Mühle Fett", "en": "Mill Bold"}})
builder.setupPost()
builder.updateHead(created=3_786_912_000, modified=3_786_912_000)
builder.font.recalcTimestamp = False
collection = TTCollection()
collection.fonts = [builder.font]
collection.save(HERE / "mill.ttc")
for flavor in (None, "woff", "woff2"):
    builder.font.flavor = flavor
    builder.save(HERE / f"mill.{flavor or 'ttf'}")

cells = [
    {"cell_type": "markdown", "metadata": {}, "source": ["# Yields\n", "Rye did *well*."]},
    {"cell_type": "code", "metadata": {}, "source": "print(12)", "outputs": [{"output_type": "stream", "text": "12\n"}]},
]
notebook = {"cells": cells, "metadata": {"language_info": {"name": "python"}}, "nbformat": 4, "nbformat_minor": 4}
(HERE / "yields.ipynb").write_text(json.dumps(notebook, indent=1))
