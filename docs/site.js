// Mark what site.css treats differently on a phone: tables of prose, and text set in columns.
const PROSE = 30; // characters in a cell

addEventListener("DOMContentLoaded", () => {
  for (const table of document.querySelectorAll("article :is(.table-wrapper, .output) table")) {
    const cells = [...table.querySelectorAll("td")];
    if (!cells.some((cell) => cell.textContent.trim().length > PROSE)) continue;
    table.classList.add("prose");
    const headings = [...(table.tHead?.rows[0].cells ?? [])].map((cell) => cell.textContent.trim());
    for (const cell of cells) {
      // Counted from the right, because a label on the left may span several rows.
      const heading = headings.at(cell.cellIndex - cell.parentNode.cells.length);
      if (heading && !/[\\$]/.test(heading)) cell.dataset.heading = heading;
    }
  }
  for (const text of document.querySelectorAll(".cell_output pre")) {
    text.classList.toggle("columns", /\S {3}/.test(text.textContent));
  }
});
