// Keeps what is typed in this browser until the server has saved it. The server's half is lab/views/drafts.py.
(() => {
  const PREFIX = "joulebook.draft.";
  const KEPT_FOR_MS = 4 * 24 * 3600 * 1000; // over a long weekend, and shorter than the server remembers a token
  const TIMEOUT_MS = 8000;
  const CSRF = "csrfmiddlewaretoken";

  const form = document.getElementById("draft-form");
  const { draftOwner, draftState, draftScope = location.pathname } = form.dataset;
  const key = `${PREFIX}${draftOwner}.${draftScope}`;
  const fieldNamed = (name) => form.querySelector(`[name="${CSS.escape(name)}"]`);
  const isTick = (field) => field.type === "checkbox";
  let typed = {};
  let sending = false;

  // Storage can be full or switched off. The form must work all the same.
  function stored(action) {
    try {
      return action(localStorage);
    } catch {
      return null;
    }
  }
  const read = (name) => stored((storage) => JSON.parse(storage.getItem(name)));
  const forget = (name) => stored((storage) => storage.removeItem(name));

  // The hidden fields say which form this was and which version of the record its typist saw.
  function keep() {
    const hidden = [...form.querySelectorAll("input[type=hidden]:enabled")].filter(({ name }) => name !== CSRF);
    const draft = { at: Date.now(), typed, hidden: Object.fromEntries(hidden.map(({ name, value }) => [name, value])) };
    stored((storage) => storage.setItem(key, JSON.stringify(draft)));
  }

  function notice(name) {
    for (const element of form.querySelectorAll("[data-notice]")) element.hidden = element.dataset.notice !== name;
    const shown = form.querySelector("[data-notice]:not([hidden])");
    shown?.scrollIntoView({ block: "nearest" });
    shown?.querySelector("a")?.focus();
  }

  async function ask(token) {
    try {
      const options = { redirect: "manual", signal: AbortSignal.timeout(TIMEOUT_MS) };
      const response = await fetch(`${draftState}?draft=${token}`, options);
      if (response.type === "opaqueredirect" || [401, 403].includes(response.status)) return { problem: "signed-out" };
      const state = await response.json();
      if (!response.ok) return { problem: "offline" };
      return state.owner === draftOwner ? state : { problem: "someone-else" };
    } catch {
      return { problem: "offline" };
    }
  }

  async function restore(draft) {
    const state = await ask(draft.hidden.draft);
    if (state.saved) {
      if (!Object.keys(typed).length) forget(key);
      return;
    }
    if (state.problem === "offline") return setTimeout(restore, 2000, draft);
    if (state.problem) return;
    const untouched = Object.entries({ ...draft.hidden, ...draft.typed }).filter(([name]) => !(name in typed));
    const present = untouched.map(([name, value]) => [fieldNamed(name), value]).filter(([field]) => field);
    for (const [field, value] of present) field[isTick(field) ? "checked" : "value"] = value;
    typed = { ...draft.typed, ...typed };
    for (const [field] of present) {
      if (field.type === "hidden") continue;
      field.closest("details")?.setAttribute("open", "");
      field.dispatchEvent(new Event("change", { bubbles: true }));
    }
    notice("restored");
  }

  function remember({ target }) {
    if (!target.name || ["file", "password"].includes(target.type)) return;
    typed[target.name] = isTick(target) ? target.checked : target.value;
    keep();
  }
  form.addEventListener("input", remember);
  form.addEventListener("change", remember);

  // The page is left only when the server is there and still knows the person.
  form.addEventListener("submit", async (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (sending) return;
    sending = true;
    const state = await ask(fieldNamed("draft").value);
    sending = false;
    notice(state.problem);
    if (state.problem) return;
    fieldNamed(CSRF).value = state.csrf;
    const { name, value } = event.submitter ?? {};
    const button = Object.assign(document.createElement("input"), { type: "hidden", name: name ?? "", value: value ?? "" });
    form.append(button);
    form.submit();
    button.remove();
  });

  form.addEventListener("click", ({ target }) => {
    if (!target.closest("[data-draft-discard]")) return;
    forget(key);
    if (target.closest("button")) location.replace(location.pathname + location.search);
  });

  for (const name of stored(Object.keys) ?? []) {
    if (name.startsWith(PREFIX) && !(Date.now() - read(name)?.at < KEPT_FOR_MS)) forget(name);
  }
  const draft = read(key);
  if (draft && "sent" in form.dataset) {
    typed = draft.typed; // the server has put it all back, under a token or a revision that may be new
    keep();
  } else if (draft) {
    restore(draft);
  }
})();
