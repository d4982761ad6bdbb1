title: Refrigeration Compressors
author: the course's authors
copyright: "2026"
only_build_toc_files: true
exclude_patterns: [_build, site, tests, my-course, rcomp_lib, ".*", "**.ipynb_checkpoints"]

execute:
  # The extension below runs the notebooks: in parallel, and again whenever the library changes.
  execute_notebooks: "off"

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]
  myst_heading_anchors: 3

html:
  extra_footer: Text under CC BY 4.0, code under the MIT licence.

launch_buttons:
  notebook_interface: jupyterlab

sphinx:
  extra_extensions: [sphinx-mathjax-offline, rcomp_lib.course.site.extension]
  recursive_update: true
  config:
    html_static_path: [book/_static]
    html_css_files: [course.css]
    html_js_files: [explorer.js, answers.js, fitting.js]
    # The theme's second search button keeps the phone menu from opening.
    html_theme_options: {navbar_persistent: []}
    # Widgets would load their scripts from outside; explorer.js stands in for them.
    nb_ipywidgets_js: {}
    autodoc_typehints: none
    autodoc_member_order: bysource
    autodoc_default_options: {members: true}
    add_module_names: false
    default_role: code
    myst_dmath_double_inline: true
