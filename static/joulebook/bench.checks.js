// Shows each finding on what is being typed under the row of the field that it names.
(() => {
  const placed = new WeakMap(); // by the element that the answer was loaded into

  function lineAfter(row) {
    if (row.tagName !== "TR") return row.insertAdjacentElement("afterend", document.createElement("div"));
    const line = row.insertAdjacentElement("afterend", document.createElement("tr"));
    line.insertCell().colSpan = row.cells.length;
    return line;
  }

  function clear(holder) {
    for (const [line, field] of placed.get(holder) ?? []) {
      line.remove();
      field?.classList.remove("doubted");
    }
    placed.set(holder, []);
  }

  document.addEventListener("htmx:afterSwap", ({ target: holder }) => {
    if (!("checks" in holder.dataset)) return;
    clear(holder);
    for (const slip of [...holder.querySelectorAll(".slip")].reverse()) {
      const field = document.getElementById("draft-form").elements[slip.dataset.at];
      const row = (field?.offsetParent ? field : holder).closest("tr, .fields");
      if (!row) continue; // it stays where it was loaded
      const line = lineAfter(row);
      slip.setAttribute("role", "status");
      (line.cells?.[0] ?? line).append(slip);
      field?.classList.add("doubted");
      placed.get(holder).push([line, field]);
    }
  });

  // A person's own change follows an input with the same value. Asking again would only slow the saving down.
  document.addEventListener("htmx:confirm", (event) => {
    const cause = event.detail.triggeringEvent;
    if (event.target.id === "preview" && cause?.type === "change" && cause.isTrusted) event.preventDefault();
  });

  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.addEventListener(failure, ({ detail }) => clear(detail.target));
  }
})();
