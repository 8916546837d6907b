"""The site's three calculators, `coil`, `recovery` and `house`: each is a job as a page."""
