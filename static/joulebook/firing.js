// The form of a firing. It shows the fields that its choices call for; the server ignores the hidden ones by
// the same rule. Its constants follow the calorimeter, and their folded line says what they are.
(() => {
  const control = (form, name) => form.querySelector(`[data-field="${name}"] :is(select, input)`);
  const pairs = (text) => text.split(" ").map((pair) => pair.split("="));
  const inputsIn = (parent, slots) => [...parent.querySelectorAll(`${slots}:not([hidden]) :is(input, textarea, select)`)];
  const CARRIED = "[data-carried] :is(input, select)";

  function set(field, value) {
    if (field.value === value) return;
    field.value = value;
    field.dispatchEvent(new Event("change", { bubbles: true })); // so that a draft keeps it
  }

  function showCalledFor(form) {
    for (const slot of form.querySelectorAll("[data-when]")) {
      slot.hidden = !pairs(slot.dataset.when).every(([choice, options]) =>
        options.split(",").includes(control(form, choice).value),
      );
    }
    const line = form.querySelector("[data-constants-line]");
    if (line) line.textContent = inputsIn(line.closest("details"), ".slot").map(inWords).filter(Boolean).join(" · ");
  }

  function inWords(field) {
    if (!field.value || /_(entry|route)$/.test(field.name)) return "";
    const [label] = field.labels[0].textContent.split(", ");
    const value = field.selectedOptions?.[0].text ?? field.value;
    return `${label}: ${value} ${field.nextElementSibling?.matches(".input-group-text") ? field.nextElementSibling.textContent : ""}`.trim();
  }

  // A constant is the person's own once it differs from what the form put there.
  const carriedValue = (field) => field.dataset.put ?? field.defaultValue ?? field.querySelector("[selected]")?.value ?? "";

  function carry(field, value) {
    field.dataset.put = value;
    set(field, value);
  }

  function applyDefaults(form, { options, constants, complete }, choicesBefore) {
    for (const [name, option] of Object.entries(options)) {
      const choice = control(form, name);
      const inUse = inputsIn(form, `.slot[data-when^="${name}"]`).some((field) => field.value);
      const isOffered = [...choice.options].some(({ value }) => value === option);
      if (isOffered && !inUse && choice.value === choicesBefore.get(name)) set(choice, option);
    }
    for (const [name, value] of Object.entries(constants)) {
      const field = control(form, name); // none if the form has it in another unit
      if (field && !field.value) carry(field, value);
      complete &&= Boolean(field);
    }
    if (!complete) form.querySelector("[data-constants]").open = true;
  }

  // The old calorimeter's constants go at once, so that they are never saved with the new one.
  async function followBomb(bomb) {
    const { form, dataset, value } = bomb;
    const calorimeter = Object.fromEntries(pairs(dataset.calorimeters ?? ""))[value];
    const shown = form.elements.constants_of;
    if (calorimeter && calorimeter !== shown.value) {
      shown.value = calorimeter;
      form.dataset.awaitsDefaults = calorimeter;
      for (const field of form.querySelectorAll(CARRIED)) if (field.value === carriedValue(field)) carry(field, "");
    }
    const choicesBefore = new FormData(form);
    const notice = form.querySelector("[data-bomb-notice]");
    const reply = await fetch(`${dataset.notice}&bomb=${value}`, { redirect: "error" }).catch(() => null);
    const html = reply?.ok ? await reply.text() : "";
    if (bomb.value !== value) return;
    notice.innerHTML = html;
    if (!html && form.dataset.awaitsDefaults) form.querySelector("[data-constants]").open = true;
    const defaults = JSON.parse(notice.querySelector("script")?.textContent ?? "{}");
    if (defaults.calorimeter && String(defaults.calorimeter) === form.dataset.awaitsDefaults) {
      delete form.dataset.awaitsDefaults;
      applyDefaults(form, defaults, choicesBefore);
    }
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
  const showAll = () => [...document.forms].forEach(showCalledFor);
  addEventListener("pageshow", showAll);
  document.addEventListener("htmx:afterSettle", showAll);
  withEachContent(showAll);
})();
