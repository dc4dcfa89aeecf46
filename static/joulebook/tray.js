// A tray's grid: each value is saved as it is entered, and Enter moves down the column.
// The server's half is SaveValue in samples/weighings/views/weighings.py. A field's defaultValue is what is saved.
(() => {
  const RETRY_MS = 2000;
  const TIMEOUT_MS = 8000;
  const SECOND_ENTER_MS = 150; // a keyboard-wedge cable may send a line's CR and LF as two keys
  const STEPS = { ArrowUp: -1, ArrowDown: 1 };

  const table = document.getElementById("tray");
  const { owner, state: stateUrl, notSaved } = table.dataset;
  const csrf = document.querySelector("#another-dish [name=csrfmiddlewaretoken]");
  const balance = document.getElementById("tray-balance"); // balance.js names the connected one here
  const refused = document.getElementById("tray-refused");
  const fields = [...table.querySelectorAll("td[data-key] > input")];
  const keyOf = (field) => field.parentElement.dataset.key;
  const isShown = (field) => !field.parentElement.hidden;
  const isUntouched = (field) => field.value === field.defaultValue;
  const column = (key) => fields.filter((field) => keyOf(field) === key);
  const sending = new Map(); // field: the value on its way
  let queue = Promise.resolve();
  let lineEndedAt = -Infinity;

  // What is not saved stays in this browser. Storage can be full or switched off.
  const storageKey = `joulebook.tray.${owner}.${location.pathname}`;
  function keep() {
    const unsaved = fields.filter((field) => !isUntouched(field)).map(({ id, value }) => [id, value]);
    try {
      if (unsaved.length) localStorage.setItem(storageKey, JSON.stringify(unsaved));
      else localStorage.removeItem(storageKey);
    } catch {}
  }
  function kept() {
    try {
      return JSON.parse(localStorage.getItem(storageKey)) ?? [];
    } catch {
      return [];
    }
  }

  function go(field) {
    field?.focus();
    field?.select();
  }
  // The first missing mass, column by column.
  function nextWanted() {
    const wanted = fields.filter((field) => "next" in field.dataset && !field.value);
    const order = [...table.querySelectorAll("th[data-key]")].map((heading) => heading.dataset.key);
    return order.map((key) => wanted.find((field) => keyOf(field) === key)).find(Boolean);
  }
  function moveOn(field) {
    const own = column(keyOf(field));
    const isRenaming = keyOf(field) === "dish" && field.defaultValue; // then the next names may change too
    const isDone = (other) => !isRenaming && (other.defaultValue || "needless" in other.dataset);
    const below = own.slice(own.indexOf(field) + 1).find((other) => !isDone(other));
    if (below) return go(below);
    // After the last row, the next column. Which dishes need it may depend on what is still being saved.
    const keys = [...new Set(fields.filter(isShown).map(keyOf))];
    const next = keys[keys.indexOf(keyOf(field)) + 1];
    const first = ["empty_g", "loaded_g"].includes(next) && column(next).find((other) => !other.value);
    if (first) return go(first);
    queue.then(() => document.activeElement === field && isUntouched(field) && go(nextWanted()));
  }

  function clearMessage(field) {
    const line = document.getElementById(`${field.id}-message`);
    const row = line?.closest("tr");
    line?.remove();
    if (row && !row.cells[0].children.length) row.remove();
    field.classList.remove("is-invalid");
    field.removeAttribute("aria-invalid");
    field.removeAttribute("aria-describedby");
    countRefused();
  }
  function showMessage(field, text, needsReason) {
    clearMessage(field);
    const row = field.closest("tr");
    if (!row.nextElementSibling?.matches(".tray-message")) {
      row.after(Object.assign(document.createElement("tr"), { className: "tray-message" }));
      row.nextElementSibling.insertCell().colSpan = row.querySelectorAll("td:not([hidden], [rowspan])").length;
    }
    const line = Object.assign(document.createElement("div"), { id: `${field.id}-message`, className: "field-error", role: "alert", textContent: text });
    row.nextElementSibling.cells[0].append(line);
    field.classList.add("is-invalid");
    field.setAttribute("aria-invalid", "true");
    field.setAttribute("aria-describedby", line.id);
    countRefused();
    if (!needsReason) return field;
    line.append(document.getElementById("tray-reason").content.cloneNode(true));
    const reason = line.querySelector("input");
    reason.addEventListener("keydown", (event) => {
      if (event.key === "Escape") restore(field);
      if (event.key !== "Enter" || !reason.value.trim()) return;
      go(field);
      save(field, reason.value);
    });
    return reason;
  }
  function countRefused() {
    const count = table.querySelectorAll(".is-invalid").length;
    refused.hidden = !count;
    refused.querySelector("strong").textContent = count;
  }
  function notice(name) {
    for (const line of document.querySelectorAll("#tray-notices [data-notice]")) line.hidden = line.dataset.notice !== name;
  }
  function restore(field) {
    field.value = field.defaultValue;
    clearMessage(field);
    keep();
    go(field);
  }

  // Take results and saved values from the sample's fresh rows, and leave alone what is being typed.
  function update(html) {
    const fresh = Object.assign(document.createElement("table"), { innerHTML: html });
    for (const part of fresh.querySelectorAll("[data-live]")) document.getElementById(part.id)?.replaceChildren(...part.childNodes);
    for (const saved of fresh.querySelectorAll("input")) {
      const field = document.getElementById(saved.id);
      const isNeeded = saved.value || "next" in saved.dataset;
      if (!field) {
        if (isNeeded) queue.then(() => sending.size || location.reload()); // a new dish, or yet another heating
        continue;
      }
      const shown = isUntouched(field) ? saved.value : field.value;
      field.defaultValue = saved.value;
      if (field.value !== shown) field.value = shown;
      for (const name of ["data-next", "data-needless"]) field.toggleAttribute(name, saved.hasAttribute(name));
      if (isNeeded && !isShown(field)) for (const cell of table.querySelectorAll(`[data-key="${keyOf(field)}"]`)) cell.hidden = false;
    }
  }

  // Tries until the server has answered. The values behind it wait, so that they arrive in order.
  async function send(url, values) {
    for (;;) {
      let problem = "offline";
      try {
        const body = new URLSearchParams({ ...values, owner, balance: balance.value, [csrf.name]: csrf.value });
        const options = { redirect: "manual", signal: AbortSignal.timeout(TIMEOUT_MS) };
        const response = await fetch(url, { method: "POST", body, ...options });
        if (response.type === "opaqueredirect") problem = "signed-out";
        else if (response.status === 403) {
          problem = "signed-out";
          const state = await (await fetch(stateUrl, options)).json(); // signing in again changes the token
          csrf.value = state.csrf;
        } else if (response.status === 409) problem = "someone-else";
        else if (response.status !== 429 && response.status <= 500) {
          const answer = await response.json().catch(() => ({}));
          notice();
          return answer.rows ? answer : { message: notSaved };
        }
      } catch {}
      notice(problem);
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }

  function save(field, reason = "") {
    const value = field.value;
    if (sending.get(field) === value) return;
    clearMessage(field);
    if (isUntouched(field) && !sending.has(field)) return;
    sending.set(field, value);
    field.toggleAttribute("data-sending", true);
    queue = queue.then(async () => {
      const answer = await send(field.closest("tr").dataset.save, { key: keyOf(field), value, reason });
      if (sending.get(field) === value) sending.delete(field);
      field.toggleAttribute("data-sending", sending.has(field));
      if (!answer.message && field.value === value) field.defaultValue = value;
      if (answer.rows) update(answer.rows);
      keep();
      if (!answer.message || field.value !== value) return;
      // Go back unless the next value is being typed: the dish is still on the balance, and is weighed again.
      const active = document.activeElement;
      const isFree = active === field || !active.matches("input") || (fields.includes(active) && isUntouched(active));
      const target = showMessage(field, answer.message, answer.needsReason);
      if (isFree) go(target);
    });
  }

  function onKey(event, field) {
    if (event.key in STEPS) {
      event.preventDefault();
      const own = column(keyOf(field));
      go(own[own.indexOf(field) + STEPS[event.key]]);
    } else if (event.key === "Escape") restore(field);
    else if (event.key === "Enter") {
      event.preventDefault();
      if (isUntouched(field) && event.timeStamp - lineEndedAt < SECOND_ENTER_MS) return;
      if ("mass" in field.dataset && /[a-z]/i.test(field.value)) lineEndedAt = event.timeStamp;
      save(field);
      moveOn(field);
    }
  }

  for (const field of fields) {
    field.addEventListener("keydown", (event) => onKey(event, field));
    field.addEventListener("input", keep);
    field.addEventListener("change", () => save(field));
    field.addEventListener("balance:read", (event) => {
      event.preventDefault();
      moveOn(field);
    });
  }
  refused.querySelector("button").addEventListener("click", () => go(table.querySelector(".is-invalid")));
  addEventListener("beforeunload", (event) => sending.size && event.preventDefault());

  for (const [id, value] of kept()) {
    const field = document.getElementById(id);
    if (!field || field.value === value) continue;
    field.value = value;
    showMessage(field, notSaved);
  }
  const added = document.getElementById(`dish-${new URLSearchParams(location.search).get("dish")}-dish`);
  const isNew = fields.every((field) => !field.value);
  go(table.querySelector(".is-invalid") ?? (added?.value ? null : added) ?? (isNew ? fields[0] : nextWanted()));
})();
