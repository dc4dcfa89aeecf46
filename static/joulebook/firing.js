// Shows the fields that a form's choices call for. The server ignores the hidden ones by the same rule.
(() => {
  const control = (form, name) => form.querySelector(`[data-field="${name}"] select`);
  const pairs = (text) => text.split(" ").map((pair) => pair.split("="));

  function showCalledFor(form) {
    for (const slot of form.querySelectorAll("[data-when]")) {
      slot.hidden = !pairs(slot.dataset.when).every(([choice, options]) =>
        options.split(",").includes(control(form, choice).value),
      );
    }
  }

  function followBomb({ form, dataset, value }) {
    const usual = Object.fromEntries(pairs(dataset.riseEntries ?? ""))[value];
    const rise = form.querySelectorAll('.slot[data-when^="rise_entry"]:not([hidden]) :is(input, textarea)');
    const entry = control(form, "rise_entry");
    if (usual && usual !== entry.value && ![...rise].some((input) => input.value)) {
      entry.value = usual;
      entry.dispatchEvent(new Event("change", { bubbles: true })); // so that a draft keeps it
    }
    htmx.ajax("GET", `${dataset.notice}&bomb=${value}`, form.querySelector("[data-bomb-notice]"));
  }

  // In the capturing phase, so that a preview on the same event sees the form as it will be.
  document.addEventListener(
    "change",
    ({ target }) => {
      if (target.dataset.notice) followBomb(target);
      if (target.form) showCalledFor(target.form);
    },
    true,
  );
  addEventListener("pageshow", () => [...document.forms].forEach(showCalledFor));
})();
