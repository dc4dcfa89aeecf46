// The analyst's pages: a scanned label opens its sample, and a form shows only the fields that are called for.
(() => {
  // A scanner types the number and Enter, much faster than a person can.
  const SCAN_GAP_MS = 200;
  let scan = { text: "", at: 0 };

  document.addEventListener("keydown", (event) => {
    if (event.target.closest("input, textarea, select") || event.ctrlKey || event.metaKey || event.altKey) return;
    const text = event.timeStamp - scan.at < SCAN_GAP_MS ? scan.text : "";
    if (event.key === "Enter" && text.length > 3) {
      event.preventDefault();
      const search = document.getElementById("search");
      search.value = text;
      search.form.submit();
    } else if (event.key.length === 1) {
      scan = { text: text + event.key, at: event.timeStamp };
    }
  });

  const valueOf = (field) => (field.type === "checkbox" && !field.checked ? "" : field.value);

  // data-shown-when='{"method": ["en-14918"]}'. What holds a value or an error is never hidden.
  function showWhatIsCalledFor() {
    for (const part of document.querySelectorAll("[data-shown-when]")) {
      const fields = part.closest("form").elements;
      const conditions = Object.entries(JSON.parse(part.dataset.shownWhen));
      const calledFor = conditions.some(([name, values]) => values.includes(valueOf(fields[name])));
      const inUse = valueOf(part.querySelector("input, select")) || part.querySelector(".is-invalid");
      part.hidden = !calledFor && !inUse && !part.contains(document.activeElement);
    }
  }

  document.addEventListener("change", showWhatIsCalledFor);
  showWhatIsCalledFor();
})();
