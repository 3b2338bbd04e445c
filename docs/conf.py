"""Sphinx's settings. Build the site with `python docs/build.py`, which prepares its sources."""

import re

from docutils import nodes
from sphinx import addnodes
from sphinx.util.nodes import make_refnode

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
default_role = "py:obj"  # `denoise` in a docstring is a link, and `y` is plain code
smartquotes = False  # It would curl the quotes of option values.
suppress_warnings = ["ref.footnote"]  # a docstring may list a work that it does not cite by number
napoleon_use_ivar = True
napoleon_use_rtype = False
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_static_path = ["site.css", "site.js"]
html_js_files = ["site.js"]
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
# MathJax 4 breaks a formula that is wider than the screen, and keeps its number in view.
mathjax_path = "https://cdn.jsdelivr.net/npm/mathjax@4/tex-mml-chtml.js"
mathjax3_config = {"output": {"displayOverflow": "linebreak"}}


def keep_tags(app, doctree):
    """Sphinx puts a formula of several lines into `split`, where MathJax refuses a tag."""
    for block in doctree.findall(nodes.math_block):
        if r"\tag" in block.astext():
            block[:] = [nodes.Text(rf"\[{block.astext()}\]")]
            block["nowrap"] = block["no-wrap"] = True


def mark_choices(app, what, name, value, options, lines):
    """In a list of an option's choices, set each name as code."""
    for row, line in enumerate(lines):
        if found := re.match(r'\s*- (?:"[\w-]+"(?:, | or )?)+:', line):
            lines[row] = re.sub(r'"[\w-]+"', r"``\g<0>``", found[0]) + line[found.end() :]


def set_dashes(app, doctree):
    """Without smart quotes, the dash after a parameter's name would stay two hyphens."""
    for text in list(doctree.findall(nodes.Text)):
        if text.startswith(" -- "):
            text.parent.replace(text, nodes.Text(" – " + text[4:]))


def link_names(app, doctree):
    """Link a page's first mention of each top-level name to the reference."""
    unlinked = set(sureblock.__all__)
    for literal in list(doctree.findall(nodes.literal)):
        name = literal.astext().removeprefix("sureblock.")
        if name in unlinked and isinstance(literal.parent, nodes.paragraph):
            unlinked.remove(name)
            target = {"refdomain": "py", "reftype": "obj", "reftarget": f"sureblock.{name}"}
            literal.replace_self(addnodes.pending_xref("", literal.deepcopy(), **target))


def find_top_level(app, env, node, text):
    """Let any module's docstrings name `denoise` or `Fit.plot` without the package."""
    found = env.domains["py"].objects.get(f"sureblock.{node['reftarget']}")
    if found and node.get("refdomain") == "py":
        page = node.get("refdoc", env.docname)
        return make_refnode(app.builder, page, found.docname, found.node_id, text)


def setup(app):
    app.connect("autodoc-process-docstring", mark_choices)
    app.connect("doctree-read", keep_tags)
    app.connect("doctree-read", set_dashes)
    app.connect("doctree-read", link_names)
    app.connect("missing-reference", find_top_level)
