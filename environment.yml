# For conda and Binder: the same packages and versions as `python run.py` installs.
name: hxlib
channels:
  - conda-forge
dependencies:
  - python=3.11
  - pip
  - pip:
      - --constraint constraints.txt
      - --editable .[book,test]
