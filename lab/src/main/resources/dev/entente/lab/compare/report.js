for (const heading of document.querySelectorAll("th")) {
  heading.addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of heading.parentNode.children) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const text = row => row.cells[heading.cellIndex].textContent;
    const number = row => (text(row) === "-" ? -1 : Number(text(row)));
    const order = heading.classList.contains("words")
      ? (one, other) => text(one).localeCompare(text(other), "en", { numeric: true })
      : (one, other) => number(one) - number(other);
    const body = heading.closest("table").tBodies[0];
    for (const row of [...body.rows].sort((one, other) => sign * order(one, other))) body.append(row);
  });
}
