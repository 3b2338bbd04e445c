"""Build the site into _site/ from the notebooks' stored outputs and the package's docstrings.

    python docs/build.py [FOLDER]

Any warning, such as a broken link between pages, fails the build.
"""

import re
import shutil
import sys
import tempfile
from pathlib import Path

import nbformat
from nbformat.v4 import new_markdown_cell
from pages import as_page
from reference import write_reference
from sphinx.cmd.build import build_main

ROOT = Path(__file__).resolve().parent.parent

# The sidebar, in reading order. "folder/*" lists each page, and "folder" is one entry that unfolds.
SIDEBAR = {
    "Using it": ["guide/*", "reference"],
    "The book": ["paper", "study", "theory", "noise", "extensions", "images"],
    "The project": ["benchmarks", "about", "internals"],
}
MOST_ENTRIES = 25  # with the captions; about what a laptop's screen shows without scrolling
NUMBERED = SIDEBAR["The book"]  # the text cites these lessons by the numbers of their files
TITLES = {
    "reference": "Reference",
    "paper": "The paper",
    "study": "Simulations",
    "theory": "Theory",
    "noise": "Real noise",
    "extensions": "Beyond the paper",
    "images": "Images",
    "benchmarks": "Benchmarks",
    "about": "Limits and background",
    "internals": "Inside the package",
}
LINK = re.compile(r"\[([^]]*)\]\([^)]*\)")


def copy_notebooks(source: Path) -> None:
    """Put every notebook but the checks where Sphinx will read it."""
    for path in (ROOT / "nbs").rglob("*.ipynb"):
        relative = path.relative_to(ROOT / "nbs")
        if any(part == "checks" or part.startswith((".", "_")) for part in relative.parts):
            continue
        page, number = as_page(path), path.stem.split("_")[0].lstrip("0")
        if number and relative.parts[0] in NUMBERED:
            page.cells[0].source = page.cells[0].source.replace("# ", f"# {number}. ", 1)
        (source / relative).parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(page, source / relative)


def append(page: Path, text: str) -> None:
    notebook = nbformat.read(page, as_version=4)
    notebook.cells.append(new_markdown_cell(text))
    nbformat.write(notebook, page)


def toctree(entries: list[str], caption: str = "") -> str:
    options = [":hidden:", f":caption: {caption}"] if caption else [":hidden:"]
    return "\n".join(["```{toctree}", *options, *entries, "```"])


def contents_line(page: Path, folder: Path) -> str:
    """A link to a page, and the sentence under its title."""
    link = f"[]({page.relative_to(folder).as_posix()})"
    opening = nbformat.read(page, 4).cells[0].source if page.suffix == ".ipynb" else ""
    summary = re.search(r"^> (.*)", opening, re.MULTILINE)
    return f"- {link}" + ("\\\n  " + LINK.sub(r"\1", summary[1]) if summary else "")


def front_page(folder: Path) -> Path:
    """The page that the rest of a folder unfolds from: its overview, or a list of its pages."""
    if (index := folder / "index.rst").exists():
        return index
    overview = folder / "00_overview.ipynb"
    pages = sorted(set(folder.glob("*.ipynb")) - {overview})
    pages += [front_page(inner) for inner in sorted(folder.iterdir()) if inner.is_dir()]
    tree = toctree([page.relative_to(folder).with_suffix("").as_posix() for page in pages])
    if overview.exists():
        append(overview, tree)
        return overview
    title = TITLES.get(folder.name, folder.name.capitalize())
    lines = [f"# {title}", *(contents_line(page, folder) for page in pages), tree]
    (index := folder / "index.md").write_text("\n\n".join(lines), encoding="utf-8")
    return index


def add_sidebar(source: Path) -> None:
    """Append the table of contents to the front page. Sphinx warns of any page left out."""

    def name(page: Path) -> str:
        return page.relative_to(source).with_suffix("").as_posix()

    count = len(SIDEBAR)
    for caption, patterns in SIDEBAR.items():
        entries = [
            f"{TITLES[path.name]} <{name(front_page(path))}>" if path.is_dir() else name(path)
            for pattern in patterns
            for path in sorted(source.glob(pattern))
        ]
        append(source / "index.ipynb", toctree(entries, caption))
        count += len(entries)
    if count > MOST_ENTRIES:
        raise SystemExit(f"the sidebar has {count} entries; merge or fold some, to {MOST_ENTRIES}")


def main(output: Path) -> int:
    """Build the site, and return Sphinx's exit status."""
    if (output / "searchindex.js").exists():
        shutil.rmtree(output)
    with tempfile.TemporaryDirectory() as scratch:
        source, built = Path(scratch, "source"), Path(scratch, "html")
        copy_notebooks(source)
        write_reference(source / "reference")
        add_sidebar(source)
        options = ["-q", "-W", "-c", str(ROOT / "docs"), "-d", str(Path(scratch, "doctrees"))]
        status = build_main([*options, str(source), str(built)])
        shutil.copytree(built, output, dirs_exist_ok=True)
    print(f"The site is in {output}" if status == 0 else "The site has the faults listed above")
    return status


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "_site"))
