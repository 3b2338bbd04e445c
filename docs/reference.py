"""Write the reference, from the public docstrings and the command's help."""

import importlib
import inspect
import os
import pkgutil
import re
import subprocess
import sys
import textwrap
from pathlib import Path

from pages import source_label

import sureblock

# A public name goes on the first page whose pattern fits it.
PAGES = {
    "denoising": ("Denoising", r"sureblock\.\w+$"),
    "study": ("Simulations", r"sureblock\.study\."),
    "theory": ("Risks and oracles", r"sureblock\.theory\."),
    "pieces": ("The pieces of the method", r""),
}
INTRODUCTION = """\
Reference
=========

Every public function and class, and :doc:`the command <command>`. These are
:doc:`what is promised </about/03_limits>`; any other name may change.
"""


def public_names() -> list[str]:
    """The dotted names in any `__all__`, each at its shortest import path."""
    found = pkgutil.walk_packages(sureblock.__path__, "sureblock.")
    modules = ["sureblock", *(each.name for each in found if "._" not in each.name)]
    names: dict[int, str] = {}
    for module in map(importlib.import_module, sorted(modules, key=lambda name: name.count("."))):
        for name in getattr(module, "__all__", []):
            names.setdefault(id(getattr(module, name)), f"{module.__name__}.{name}")
    return list(names.values())


def heading(title: str, line: str) -> str:
    return f"{title}\n{line * len(title)}\n"


def summary(names: list[str]) -> str:
    """A table of the functions and classes, each with the first line of its docstring."""
    rows = [".. list-table::\n   :class: summary\n"]
    for name in names:
        if callable(value := pkgutil.resolve_name(name)):
            link = f":py:obj:`{name.removeprefix('sureblock.')} <{name}>`"
            rows.append(f"   * - {link}\n     - {inspect.getdoc(value).splitlines()[0]}")
    return "\n".join(rows) + "\n"


def entry(name: str) -> str:
    """One name's docstring, with a link to the cell that defines it."""
    value = pkgutil.resolve_name(name)
    if not callable(value):
        return f".. autodata:: {name}\n"
    kind = "class" if inspect.isclass(value) else "function"
    label = source_label(value.__module__, value.__name__)
    link = f".. rst-class:: source\n\n   :ref:`Source, in its notebook <{label}>`"
    return f".. auto{kind}:: {name}\n\n   {link}\n"


def help_block(block: str) -> str:
    """A paragraph of `--help`: a group of flags becomes a list, and the rest stays as typed."""
    title, *lines = re.sub(r"\n {5,}", "  ", block).splitlines()
    flags = [re.fullmatch(r"  (\S.*?) {2,}(\S.*)", line) for line in lines]
    if not (title.endswith(":") and flags and all(flags)):
        return f".. code-block:: text\n\n{textwrap.indent(block, '   ')}\n"
    items = [f"``{flag[1]}``\n   " + re.sub(r"[*_`|\\]", r"\\\g<0>", flag[2]) for flag in flags]
    return "\n".join([f".. rubric:: {title[:-1]}\n", *items, ""])


def command() -> str:
    """The help of the command, and of each of its subcommands."""

    def help_of(*words: str) -> str:
        call = [sys.executable, "-m", "sureblock", *words, "--help"]
        settings = {"COLUMNS": "999", "NO_COLOR": "1", "PYTHONUTF8": "1"}
        return subprocess.check_output(call, encoding="utf-8", env=os.environ | settings)

    parts = [heading("The command", "="), "For examples, see :doc:`/guide/04_command_line`.\n"]
    for name in re.findall(r"^    (\w+)  ", help_of(), re.MULTILINE):
        parts += [heading(f"sureblock {name}", "-"), *map(help_block, help_of(name).split("\n\n"))]
    if len(parts) == 2:
        raise SystemExit("found no subcommand in `sureblock --help`")
    return "\n".join(parts)


def write_reference(folder: Path) -> None:
    """A page of summary tables, and under it the pages of docstrings."""
    names, overview, pages = public_names(), [INTRODUCTION], {"command": command()}
    for page, (title, pattern) in PAGES.items():
        own = [name for name in names if re.match(pattern, name)]
        names = [name for name in names if name not in own]
        overview += [heading(title, "-"), summary(own)]
        pages[page] = "\n".join([heading(title, "="), *map(entry, own)])
    first, *rest = PAGES
    tree = "\n   ".join([".. toctree::", ":hidden:\n", first, "command", *rest])
    pages["index"] = "\n".join([*overview, tree])
    folder.mkdir()
    for page, text in pages.items():
        (folder / f"{page}.rst").write_text(text, encoding="utf-8")
