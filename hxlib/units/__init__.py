"""Numbers and units, as people type them and as people read them. No physics.

`kinds` is the one table of units, and `numbers` reads a number's digits. `typed` reads the value of
an option or a field with both, and `display` writes a value in metric or US units. A calculator's
scripts get the table as data, and follow the same rules.
"""
