"""How large an input may be. Each limit lies well above real use, and low enough to be refused quickly."""

DOCUMENT_BYTES = 2_000_000
SHEETS = 200
LIST_ITEMS = 1000
"""Loads, parts, stations, drawn items, and whatever else has no limit of its own."""
CORNERS = 50_000
DXF_BYTES = 8_000_000
DXF_EDGES = 50_000
BLOCK_NESTING = 16
TABLE_BYTES = 8_000_000
TABLE_ROWS = 100_000
TABLE_COLUMNS = 256
IMAGE_BYTES = 100_000_000
IMAGE_PIXELS = 50_000_000
VARIANTS = 200
