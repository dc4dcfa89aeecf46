// The analyst's pages: a scanned label opens its sample, and a form shows only the fields that are called for.
(() => {
  // A scanner types the number and Enter, much faster than a person can.
  const SCAN_GAP_MS = 200;
  let scan = { text: "", at: 0 };
  const SAMPLE_NUMBER = /S\d\d-\d{5,}$/;

  function find(text) {
    const search = document.getElementById("search");
    search.value = text;
    search.form.submit();
  }

  // Scanned into a field for a figure, the number is taken out again and the form is not sent.
  document.addEventListener(
    "keydown",
    (event) => {
      const field = event.target;
      if (event.key !== "Enter" || field.inputMode !== "decimal" || !SAMPLE_NUMBER.test(field.value)) return;
      event.preventDefault();
      event.stopPropagation();
      const [number] = field.value.match(SAMPLE_NUMBER);
      field.value = field.value.replace(SAMPLE_NUMBER, "");
      field.dispatchEvent(new Event("input", { bubbles: true }));
      find(number);
    },
    true,
  );

  document.addEventListener("keydown", (event) => {
    if (event.target.closest("input, textarea, select") || event.ctrlKey || event.metaKey || event.altKey) return;
    const text = event.timeStamp - scan.at < SCAN_GAP_MS ? scan.text : "";
    if (event.key === "Enter" && text.length > 3) {
      event.preventDefault();
      find(text);
    } else if (event.key.length === 1) {
      scan = { text: text + event.key, at: event.timeStamp };
    }
  });

  // Figures that could not follow what was typed since must not stay on the page.
  for (const failure of ["htmx:sendError", "htmx:responseError"]) {
    document.addEventListener(failure, ({ detail }) => {
      if ("live" in detail.target.dataset) detail.target.textContent = detail.target.dataset.live;
    });
  }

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
