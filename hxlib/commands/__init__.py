"""One module for each command: it reads the file, calls the study and builds the report."""
