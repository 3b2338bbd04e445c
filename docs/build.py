"""Build the site into _site/ from the notebooks' stored outputs and the package's docstrings.

    python docs/build.py [FOLDER]

Any warning, such as a broken link between pages, fails the build.
"""

import importlib
import inspect
import pkgutil
import re
import shutil
import sys
import tempfile
import textwrap
from pathlib import Path

import nbformat
from sphinx.cmd.build import build_main

import sureblock

ROOT = Path(__file__).resolve().parent.parent

# The navigation, in reading order. Within a pattern, pages are in the order of their names.
SECTIONS = {
    "Guides": ["guide/*"],
    "The paper": ["paper/*"],
    "Real noise": ["noise/*"],
    "Extensions": ["extensions/*"],
    "Images": ["images/*"],
    "Simulations": ["study/*"],
    "Theory": ["theory/*"],
    "Benchmarks": ["benchmarks/*"],
    "About": ["about/*"],
    "Reference": ["reference/*"],
    "Inside the package": ["internals/**/*.ipynb"],
}
DIRECTIVE = re.compile(r"^#\s?\|\s*(.*)\n?", re.MULTILINE)
# A long printed line with no run of spaces is a message to wrap, not a row of a table.
MESSAGE = re.compile(r"^(?!.*  ).{101,}$", re.MULTILINE)


def as_page(path: Path) -> nbformat.NotebookNode:
    """A notebook without nbdev's directives, and without the cells that they hide."""
    notebook = nbformat.read(path, as_version=4)
    cells = []
    for cell in notebook.cells:
        directives = DIRECTIVE.findall(cell.source)
        cell.source = DIRECTIVE.sub("", cell.source).strip("\n")
        for output in cell.get("outputs", []):
            if output.output_type == "stream":
                output.text = MESSAGE.sub(lambda line: textwrap.fill(line[0], 100), output.text)
        if "echo: false" in directives:
            cell.metadata["tags"] = ["remove-input"]
        if cell.source and cell.cell_type != "raw" and "hide" not in directives:
            cells.append(cell)
    notebook.cells = cells
    notebook.metadata["language_info"] = {"name": "python", "pygments_lexer": "ipython3"}
    return notebook


def copy_notebooks(source: Path) -> None:
    """Put every notebook but the checks where Sphinx will read it."""
    for path in (ROOT / "nbs").rglob("*.ipynb"):
        relative = path.relative_to(ROOT / "nbs")
        if not any(part == "checks" or part.startswith((".", "_")) for part in relative.parts):
            (source / relative).parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(as_page(path), source / relative)


def public_names() -> dict[str, list[str]]:
    """The dotted names in any `__all__`, by package, each at its shortest import path."""
    found = pkgutil.walk_packages(sureblock.__path__, "sureblock.")
    names = ["sureblock", *(each.name for each in found if "._" not in each.name)]
    seen, packages = set(), {}
    for module in map(importlib.import_module, sorted(names, key=lambda name: name.count("."))):
        for name in getattr(module, "__all__", []):
            if id(value := getattr(module, name)) not in seen:
                seen.add(id(value))
                packages.setdefault(module.__package__, []).append(f"{module.__name__}.{name}")
    return packages


def write_reference(source: Path) -> None:
    """One page of docstrings for each package."""
    (source / "reference").mkdir()
    for package, names in public_names().items():
        lines = [f"``{package}``", "=" * (len(package) + 4)]
        for name in names:
            value = pkgutil.resolve_name(name)
            kind = "class" if inspect.isclass(value) else "function" if callable(value) else "data"
            lines += ["", f".. auto{kind}:: {name}"]
        (source / "reference" / f"{package}.rst").write_text("\n".join(lines), encoding="utf-8")


def add_navigation(source: Path) -> None:
    """Append the table of contents to the front page. Sphinx warns of any page left out."""
    front = nbformat.read(source / "index.ipynb", as_version=4)
    for caption, patterns in SECTIONS.items():
        pages = [
            page
            for pattern in patterns
            for page in sorted(
                path.relative_to(source).with_suffix("").as_posix() for path in source.glob(pattern)
            )
        ]
        tree = ["```{toctree}", ":hidden:", f":caption: {caption}", *pages, "```"]
        if pages:
            front.cells.append(nbformat.v4.new_markdown_cell("\n".join(tree)))
    front.nbformat_minor = 5
    nbformat.write(front, source / "index.ipynb")


def main(output: Path) -> int:
    """Build the site, and return Sphinx's exit status."""
    if (output / "searchindex.js").exists():
        shutil.rmtree(output)
    with tempfile.TemporaryDirectory() as scratch:
        source, built = Path(scratch, "source"), Path(scratch, "html")
        copy_notebooks(source)
        write_reference(source)
        add_navigation(source)
        options = ["-q", "-W", "-c", str(ROOT / "docs"), "-d", str(Path(scratch, "doctrees"))]
        status = build_main([*options, str(source), str(built)])
        shutil.copytree(built, output, dirs_exist_ok=True)
    print(f"The site is in {output}" if status == 0 else "The site has the faults listed above")
    return status


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "_site"))
