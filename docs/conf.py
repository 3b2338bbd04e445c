"""Sphinx's settings. Build the site with `python docs/build.py`, which prepares its sources."""

from docutils import nodes

import sureblock

project = html_title = "sureblock"
author = "The sureblock developers"
copyright = f"2026, {author}"
release = sureblock.__version__

extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinx.ext.githubpages"]

# The pages show stored outputs. Running the notebooks is the job of `nbdev_test`.
nb_execution_mode = "off"
nb_merge_streams = True
nb_render_markdown_format = "myst"
myst_enable_extensions = ["dollarmath"]
myst_dmath_double_inline = True
myst_heading_anchors = 3

autodoc_default_options = {"members": True}
autodoc_member_order = "bysource"
autodoc_typehints = "none"
default_role = "code"
smartquotes = False  # It would curl the quotes of option values.
napoleon_use_ivar = True
napoleon_use_rtype = False
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_static_path = ["site.css"]
html_css_files = ["site.css"]
html_copy_source = False
html_theme_options = {
    "light_css_variables": {
        "color-brand-primary": "#0072B2",
        "color-brand-content": "#0072B2",
        "color-brand-visited": "#0072B2",
    },
    "dark_css_variables": {
        "color-brand-primary": "#56B4E9",
        "color-brand-content": "#56B4E9",
        "color-brand-visited": "#56B4E9",
    },
}
mathjax_path = "https://cdn.jsdelivr.net/npm/mathjax@3/es5/tex-mml-chtml.js"


def keep_tags(app, doctree):
    """Sphinx puts a formula of several lines into `split`, where MathJax refuses a tag."""
    for block in doctree.findall(nodes.math_block):
        if r"\tag" in block.astext():
            block[:] = [nodes.Text(rf"\[{block.astext()}\]")]
            block["nowrap"] = block["no-wrap"] = True


def setup(app):
    app.connect("doctree-read", keep_tags)
