"""What several jobs have in common: kinds of `inputs`, the `liquid`, and `remarks`."""
