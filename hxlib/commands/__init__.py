"""`lab`, and the functions that give each job's report in Python."""
