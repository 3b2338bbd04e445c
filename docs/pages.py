"""Turn a notebook into a page: no directives, and its imports and plotting code folded away."""

import ast
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell

DIRECTIVE = re.compile(r"^#\s?\|\s*(.*)\n?", re.MULTILINE)
# A long printed line with no run of spaces is a message to wrap, not a row of a table.
MESSAGE = re.compile(r"^(?!.*  ).{101,}$", re.MULTILINE)
SETTINGS = re.compile(r"^(plt\.rcParams\.update|filter_cells)\(.*\)$\n*", re.MULTILINE)
DRAWING = re.compile(r"\b(plt|fig|ax|Figure)\b|\.plot\(")
IMPORTS, PLOTTING = "imports", "plotting code"


def statements(code: str) -> list[ast.stmt]:
    """The top-level statements of a cell; none if it is not plain Python."""
    try:
        return ast.parse(code).body
    except SyntaxError:
        return []


def only_imports(body: list[ast.stmt]) -> bool:
    """Whether these statements import and do nothing else, perhaps under an `if`."""
    return all(
        only_imports(each.body + each.orelse)
        if isinstance(each, ast.If)
        else isinstance(each, ast.Import | ast.ImportFrom)
        for each in body
    )


def folded(cell: NotebookNode, what: str) -> NotebookNode:
    """The cell, with its code behind a click."""
    cell.metadata["tags"] = ["hide-input"]
    cell.metadata["mystnb"] = {"code_prompt_show": what, "code_prompt_hide": what}
    return cell


def fold_plotting(cell: NotebookNode) -> Iterator[NotebookNode]:
    """Fold a cell from its first statement that draws. What it computes before that stays."""
    body, lines = statements(cell.source), cell.source.splitlines()
    draws = [bool(DRAWING.search(ast.unparse(each))) for each in body]
    has_figure = any(kind.startswith("image/") for o in cell.outputs for kind in o.get("data", ()))
    if not any(draws) or not (has_figure or all(draws)):
        yield cell
        return
    first = draws.index(True)
    start = body[first - 1].end_lineno if first else 0
    drawing = "\n".join(lines[start:]).strip("\n")
    if "\n" not in drawing:  # one call, such as `result.plot()`, is an example
        yield cell
        return
    if start:
        yield new_code_cell("\n".join(lines[:start]))
    cell.source = drawing
    yield folded(cell, PLOTTING)


def source_label(module: str, name: str) -> str:
    """The label of the cell that defines a name. Labels ignore case, and `Fit` is not `fit`."""
    return f"source-{module}.{name}{'-class' * name[0].isupper()}"


def labels(cell: NotebookNode, module: str) -> str:
    """Targets for the reference's links to the source."""
    kinds = ast.FunctionDef | ast.ClassDef
    names = {each.name for each in statements(cell.source) if isinstance(each, kinds)}
    return "\n".join(f"({source_label(module, name)})=" for name in sorted(names) if name[0] != "_")


def as_page(path: Path) -> NotebookNode:
    """The notebook at `path`, as the site shows it."""
    notebook = nbformat.read(path, as_version=4)
    cells, module, imports = [], "", None
    for cell in notebook.cells:
        directives = DIRECTIVE.findall(cell.source) if cell.cell_type == "code" else []
        for directive in directives:
            if directive.startswith("default_exp"):
                module = f"sureblock.{directive.split()[1]}".removesuffix(".__init__")
        if cell.cell_type == "markdown":
            cells.append(cell)
        if cell.cell_type != "code" or "hide" in directives:
            continue
        cell.source = DIRECTIVE.sub("", cell.source).strip("\n")
        for output in cell.outputs:
            if output.output_type == "stream":
                output.text = MESSAGE.sub(lambda line: textwrap.fill(line[0], 100), output.text)
        if imports is not None:
            imports.source += "".join(f"\n{m[0].strip()}" for m in SETTINGS.finditer(cell.source))
            cell.source = SETTINGS.sub("", cell.source).strip("\n")
        if not cell.source:
            continue
        if {"export", "exporti"} & set(directives) and (targets := labels(cell, module)):
            cells.append(new_markdown_cell(targets))
        if "echo: false" in directives:
            cell.metadata["tags"] = ["remove-input"]
            cells.append(cell)
        elif not ((body := statements(cell.source)) and only_imports(body)):
            cells += fold_plotting(cell)
        elif cells and cells[-1] is imports:
            imports.source += f"\n\n{cell.source}"
        else:
            cells.append(imports := folded(cell, IMPORTS))
    for position, cell in enumerate(cells):
        cell.id = str(position)
    notebook.cells, notebook.nbformat_minor = cells, 5
    notebook.metadata["language_info"] = {"name": "python", "pygments_lexer": "ipython3"}
    return notebook
