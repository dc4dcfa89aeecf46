// A new sample takes its fuel, method and sources from the customer's last one. What was typed stays.
(() => {
  const note = document.getElementById("usual");
  const form = note.closest("form");
  const typed = new Set();
  const blank = {};
  let filling = false;

  function fill(values) {
    filling = true;
    for (const [name, value] of Object.entries({ ...blank, ...values })) {
      const field = form.elements[name];
      const figure = form.elements[name.replace(/_(basis|source|detail)$/, "_pct")];
      // A figure that is already there keeps the basis and the source that it was typed with.
      if (typed.has(name) || (figure !== field && figure.value)) continue;
      blank[name] ??= field.value;
      field.value = value;
      field.dispatchEvent(new Event("change", { bubbles: true }));
    }
    filling = false;
  }

  async function follow() {
    const customer = form.elements.customer.value;
    const answer = customer && (await fetch(note.dataset.url.replace("/0/", `/${customer}/`)).catch(() => null));
    if (customer !== form.elements.customer.value) return;
    const usual = answer?.ok && !answer.redirected ? await answer.json() : { values: {}, note: "" };
    fill(usual.values);
    note.textContent = usual.note;
  }

  if ("sent" in form.dataset) return; // the server has put back what was typed
  for (const kind of ["input", "change"]) form.addEventListener(kind, ({ target }) => filling || typed.add(target.name));
  form.elements.customer.addEventListener("change", follow);
  if ("atOnce" in note.dataset) follow();
})();
