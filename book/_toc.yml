format: jb-book
root: index
parts:
  - caption: Calculators
    chapters:
      - glob: "*-calculator"
  - caption: The basics
    chapters:
      - glob: 00_*
  - caption: The articles
    chapters:
      - glob: 0[1-5]_*
  - caption: Applications
    chapters:
      - glob: 0[6-9]_*
      - glob: "[1-9][0-9]_*"
  - caption: Reference
    chapters:
      - file: nomenclature
      - file: formulas
      - file: limits
      - file: validation
      - file: sources
      - file: commands
      - file: dataframes
      - file: api
      - file: speed
  - caption: Using the book
    chapters:
      - file: install
      - file: teaching
      - file: publishing
      - file: contributing
