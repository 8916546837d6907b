# tools/book.py joins this folder and notebooks/ in _build/source, and builds from there.
title: Heat Exchanger Handbook
author: the handbook's contributors
copyright: "2026"
exclude_patterns: [_parts, commands/*.md]

execute:
  execute_notebooks: force # running an explorer's cell is what records it
  timeout: 300
  stderr_output: error

parse:
  myst_enable_extensions: [dollarmath]

html:
  use_multitoc_numbering: false

sphinx:
  extra_extensions:
    - sphinx.ext.autodoc
    - sphinx.ext.napoleon
    - tools.site_extension
  config:
    language: en
    html_title: Heat Exchanger Handbook
    html_static_path: [_static]
    html_css_files: [book.css]
    html_favicon: _static/icon.svg
    html_context:
      default_mode: auto
    html_theme_options:
      use_fullscreen_button: false
      use_download_button: false # its menu needs Bootstrap's script, which we leave out
      article_header_end: [code-switch.html, print-button.html, article-header-buttons.html]
      home_page_in_toc: true
      navbar_persistent: []
    html_math_renderer: mathml # see tools/site_extension/formulas.py
    myst_update_mathjax: false
    myst_heading_anchors: 3
    nb_merge_streams: true
    autodoc_member_order: bysource
    autodoc_typehints: none
    autodoc_preserve_defaults: true
    add_module_names: false
    toc_object_entries: false
    napoleon_use_ivar: true
    default_role: py:obj
