format: jb-book
root: index
parts:
  - caption: The articles
    chapters:
      - glob: 0[1-5]_*
  - caption: Your own numbers
    chapters:
      - glob: 0[6-9]_*
  - caption: Reference
    chapters:
      - file: nomenclature
      - file: formulas
      - file: limits
      - file: validation
      - file: sources
      - file: commands
      - file: api
      - file: speed
  - caption: Using the book
    chapters:
      - file: install
      - file: teaching
      - file: publishing
      - file: contributing
