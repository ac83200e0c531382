for (const table of document.querySelectorAll("table.sortable")) {
  const headings = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator("en", { numeric: true });
  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      for (const other of headings) other.removeAttribute("aria-sort");
      heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      const keyOf = heading.classList.contains("n")
        ? (cell) => (cell.dataset.value ? Number(cell.dataset.value) : null)
        : (cell) => cell.textContent.trim() || null;
      const rows = [...table.tBodies[0].rows].map((row) => [keyOf(row.cells[column]), row]);
      rows.sort(([a], [b]) => {
        if (a === null || b === null) return (a === null) - (b === null); // blanks stay last
        return direction * (typeof a === "number" ? a - b : collator.compare(a, b));
      });
      table.tBodies[0].append(...rows.map(([, row]) => row));
    });
  });
}

// A folded branch could hide a failing term from a printed copy.
addEventListener("beforeprint", () => {
  for (const branch of document.querySelectorAll(".tree details")) branch.open = true;
});
