// Keeps what is typed in this browser until the server has saved it. The server's half is lab/views/drafts.py.
withEachContent((signal) => {
  const PREFIX = "joulebook.draft.";
  const KEPT_FOR_MS = 4 * 24 * 3600 * 1000; // over a long weekend, and shorter than the server remembers a token
  const TIMEOUT_MS = 8000;
  const SECOND_ENTER_MS = 1000;
  const CSRF = "csrfmiddlewaretoken";

  const form = document.getElementById("draft-form");
  const { draftOwner, draftState, draftScope = location.pathname } = form.dataset;
  const key = `${PREFIX}${draftOwner}.${draftScope}`;
  const fieldNamed = (name) => form.querySelector(`[name="${CSS.escape(name)}"]`);
  const notices = [...form.querySelectorAll("[role=status] > [data-notice]")]; // a field may have a data-notice too
  const property = (field) => (field.type === "checkbox" ? "checked" : "value");
  let typed = {};
  let files = {}; // only their names can be kept
  let sending = false;
  let keysAhead = [];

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
    const values = Object.fromEntries(hidden.map(({ name, value }) => [name, value]));
    const draft = { at: Date.now(), typed, files, hidden: values };
    stored((storage) => storage.setItem(key, JSON.stringify(draft)));
  }

  function notice(name) {
    for (const element of notices) element.hidden = element.dataset.notice !== name;
    const shown = notices.find((element) => !element.hidden);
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

  // Said at the top and at the field, until a file is chosen there.
  function askAgainFor(field, fileName) {
    const text = `${field.dataset.chooseAgain} ${fileName}`;
    const line = (tag, className) => Object.assign(document.createElement(tag), { className, textContent: text });
    const [above, beside] = [line("strong", "d-block mt-2"), line("div", "field-error")];
    form.querySelector('[data-notice="restored"]').append(above);
    field.after(beside);
    field.addEventListener("change", () => [above, beside].forEach((element) => element.remove()), { once: true });
  }

  function putBack(values) {
    for (const [field, value] of values) field[property(field)] = value;
    for (const [field] of values) {
      if (field.type === "hidden") continue;
      field.closest("details")?.setAttribute("open", "");
      field.dispatchEvent(new Event("change", { bubbles: true }));
    }
  }

  async function restore(draft) {
    const state = await ask(draft.hidden.draft);
    if (signal.aborted) return;
    if (state.saved) {
      if (!Object.keys(typed).length) forget(key);
      return;
    }
    if (state.problem === "offline") return setTimeout(restore, 2000, draft);
    if (state.problem) return;
    const untouched = Object.entries({ ...draft.hidden, ...draft.typed }).filter(([name]) => !(name in typed));
    const present = untouched.map(([name, value]) => [fieldNamed(name), value]).filter(([field]) => field);
    typed = { ...draft.typed, ...typed };
    for (const [name, fileName] of Object.entries({ ...draft.files })) {
      const field = fieldNamed(name);
      if (!fileName || !field?.dataset.chooseAgain || field.files.length) continue;
      files[name] = fileName;
      askAgainFor(field, fileName);
    }
    putBack(present);
    // One field's change may have set another, as a bomb suggests its usual way to give the rise.
    putBack(present.filter(([field, value]) => field[property(field)] !== value));
    notice("restored");
  }

  function remember({ target }) {
    if (!target.name || target.type === "password") return;
    if (target.type === "file") files[target.name] = target.files[0]?.name;
    else typed[target.name] = target[property(target)];
    keep();
  }
  form.addEventListener("input", remember);
  form.addEventListener("change", remember);

  // Keys pressed while the form is on its way are meant for the next one. They must not change this one.
  function holdKey(event) {
    const isTyping = event.key?.length === 1 || ["Tab", "Backspace", "Enter"].includes(event.key);
    if (!sending || !isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    keysAhead.push(event);
  }
  if ("inPlace" in form.dataset) addEventListener("keydown", holdKey, { capture: true, signal });

  // Enter is left out: nothing is saved on a form that nobody has seen.
  function typeAgain({ key, shiftKey }) {
    const field = document.activeElement;
    if (key === "Tab") {
      const stops = [...(field.form?.elements ?? [])].filter((each) => each.matches(":enabled:not(fieldset)") && each.offsetParent);
      const next = stops[stops.indexOf(field) + (shiftKey ? -1 : 1)];
      next?.focus();
      next?.select?.();
    } else if (key !== "Enter" && field.type === "text") {
      const { selectionStart: start, selectionEnd: end } = field;
      if (key === "Backspace") field.setRangeText("", start === end ? Math.max(start - 1, 0) : start, end, "end");
      else field.setRangeText(key, start, end, "end");
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }

  // Enter pressed twice would send the next form untouched, and so pass over a weighed run.
  const openedAt = performance.now();
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("[data-in-place]:not([data-sent]) input")) return;
    const isUntouched = !Object.keys({ ...typed, ...files }).length;
    if (isUntouched && (event.repeat || event.timeStamp - openedAt < SECOND_ENTER_MS)) event.preventDefault();
  });

  // For a form that leads to another of its kind. False if the server has not said that it is saved.
  async function sendInPlace() {
    const options = { headers: { "X-In-Place": draftOwner }, redirect: "error", signal: AbortSignal.timeout(TIMEOUT_MS) };
    const answer = fetch(location.href, { method: "POST", body: new FormData(form), ...options });
    const saved = await answer.then((response) => response.json()).catch(() => null);
    if (!saved?.next) return false;
    if (saved.is_same_kind) await openInPlace(saved.next);
    else location.assign(saved.next);
    if (signal.aborted) keysAhead.forEach(typeAgain);
    return true;
  }

  // The page is left only when the server is there and still knows the person.
  async function send() {
    const state = await ask(fieldNamed("draft").value);
    notice(state.problem);
    if (state.problem) return;
    fieldNamed(CSRF).value = state.csrf;
    form.submit();
  }

  // What is not saved in place is sent as any form is, and the answer says why. Its token saves it only once.
  form.addEventListener("submit", async (event) => {
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (sending) return;
    sending = true;
    keysAhead = [];
    const { name = "", value = "" } = event.submitter ?? {};
    const button = form.appendChild(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    if (!("inPlace" in form.dataset && (await sendInPlace()))) await send();
    button.remove();
    sending = false;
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
});
