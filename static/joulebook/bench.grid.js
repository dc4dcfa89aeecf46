// The grid of analyses moves and pastes like a spreadsheet.
(() => {
  const rows = [...document.querySelectorAll(".grid tbody tr")].map((row) => [...row.querySelectorAll("input[type=text]")]);
  const STEPS = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

  function move(event, row, column) {
    const next = rows[row + STEPS[event.key]]?.[column];
    if (!next) return; // so Enter in the last row saves
    event.preventDefault();
    next.focus();
    next.select();
  }

  function paste(event, row, column) {
    const lines = event.clipboardData.getData("text").replace(/\r?\n$/, "").split(/\r?\n/);
    const block = lines.map((line) => line.split("\t"));
    if (block.flat().length === 1) return;
    event.preventDefault();
    const fits = block.every((cells, down) => rows[row + down]?.[column + cells.length - 1]);
    document.getElementById("too-large").hidden = fits;
    if (!fits) return;
    block.forEach((cells, down) =>
      cells.forEach((text, right) => {
        const cell = rows[row + down][column + right];
        cell.value = text.trim();
        cell.dispatchEvent(new Event("input", { bubbles: true }));
      }),
    );
  }

  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      cell.addEventListener("keydown", (event) => move(event, row, column));
      cell.addEventListener("paste", (event) => paste(event, row, column));
    }),
  );
  if (!document.querySelector(".is-invalid")) rows.flat().find((cell) => !cell.value)?.focus();
})();
