"""How much of a Word file is read before it is refused."""

MAX_PARTS = 20_000
MAX_UNZIPPED_BYTES = 2_000_000_000
"""All parts together, pictures included."""
MAX_XML_BYTES = 250_000_000
"""The parts that are read as XML, together."""
MAX_ELEMENTS = 5_000_000
"""In one part. With `MAX_XML_BYTES`, this bounds memory."""
MAX_DEPTH = 200
"""Of XML elements. The reader and the writer recurse, so this stays well inside Python's own limit."""
MAX_TABLE_COLUMNS = 64
"""Word's own limit; a cell that claims to span more is cut to it."""
