"""A table from a file, for any subject. Reading is a line:

1. Bytes: `source` opens the file.
2. Cells: `text` or `workbooks` makes a `sheet` of them.
3. Named columns: `locate` finds the row of `headings`, `quantities` and `times` read the cells
   with `hxlib.units`, and `reader` puts all that into a `table`.

The subject then takes the table, adds its own problems and doubts, and finishes it.
"""
