// A row or a column of figures that is pasted into one analysis fills it and those below it.
(() => {
  const table = document.querySelector("table.analyses");
  const refusal = document.getElementById("not-pasted");
  const FIGURE_OR_EMPTY = /^(<?\s*\d*[.,]?\d+)?$/;

  table.addEventListener("paste", (event) => {
    const shown = [...table.querySelectorAll("input[name$=_pct]")].filter((field) => field.offsetParent);
    const text = event.clipboardData.getData("text").replace(/(\r?\n)+$/, "");
    const cells = text.split(/\t|\r?\n/).map((cell) => cell.replace("%", "").trim());
    if (!shown.includes(event.target) || cells.length === 1) return;
    event.preventDefault();
    const fields = shown.slice(shown.indexOf(event.target));
    const isBlock = text.includes("\t") && text.includes("\n");
    const fits = !isBlock && cells.length <= fields.length && cells.every((cell) => FIGURE_OR_EMPTY.test(cell));
    refusal.hidden = fits;
    if (!fits) return;
    cells.forEach((cell, index) => {
      fields[index].value = cell;
      fields[index].dispatchEvent(new Event("input", { bubbles: true }));
    });
  });
})();
