"""What users take away: a report's `content`, its `terminal` text, `page` and `spreadsheet`.

`report` joins them, and `output` writes the file. `job` makes a report of what a job gives, with
`tables` and `plots` in the reader's units. No physics.
"""
