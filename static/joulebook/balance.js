// Puts a balance's print line into the focused mass field, from Web Serial or from a keyboard-wedge cable.
// The server reads the line, now and again when it is saved. This file knows no maker's format.
withEachContent((signal) => {
  const bar = document.getElementById("balance-bar");
  if (!bar || "state" in bar.dataset) return;
  bar.dataset.state = "off";
  const texts = bar.dataset;
  const status = bar.querySelector("[role=status]");

  function say(text, isTrouble = false) {
    status.textContent = text;
    status.classList.toggle("is-trouble", isTrouble);
  }

  // Filling a field

  const announce = (field, name) => field.dispatchEvent(new Event(name, { bubbles: true }));
  const isMass = (field) => field?.matches?.("input[data-mass]") && !field.readOnly;

  async function lineWithTheWeight(lines) {
    try {
      const response = await fetch(`${texts.readUrl}?${new URLSearchParams(lines.map((line) => ["line", line]))}`);
      const { line, message } = await response.json();
      say(message, !line);
      return line;
    } catch {
      say(texts.noServer, true);
      return null;
    }
  }

  function moveOn(field) {
    if (document.activeElement !== field) return;
    const fields = [...(field.form ?? document).querySelectorAll("input:not([type=hidden]), select, textarea, button")];
    const later = fields.slice(fields.indexOf(field) + 1);
    later.find((each) => each.offsetParent && !each.disabled && !each.closest("[data-controls]"))?.focus();
  }

  // A keyboard wedge ends its line with Enter, sometimes twice. That must not send a half-filled form.
  const SECOND_ENTER_MS = 300;
  let wedgeAt = -Infinity;
  addEventListener("keydown", async (event) => {
    if (event.key !== "Enter" || event.defaultPrevented) return;
    if (event.timeStamp - wedgeAt < SECOND_ENTER_MS) return event.preventDefault();
    const field = event.target;
    if (!isMass(field) || !/[a-z?]|^\s*[+-]/i.test(field.value) || field.value === field.acceptedLine) return;
    event.preventDefault();
    wedgeAt = event.timeStamp;
    field.acceptedLine = await lineWithTheWeight([field.value]);
    if (field.acceptedLine) moveOn(field);
    else field.select();
  }, { signal });

  // Web Serial

  const controls = bar.querySelector("[data-controls]");
  if (!controls || !navigator.serial) return;
  controls.hidden = false;
  const choice = controls.querySelector("select");
  // Where the form asks for the balance, its field is the only choice, and the buttons stand under it.
  const asked = document.querySelector("select[data-balance]");
  if (asked) {
    choice.hidden = true;
    asked.after(controls);
  }
  const settings = JSON.parse(bar.querySelector("script").textContent);
  const STORAGE_KEY = "joulebook.balance";
  const QUIET_MS = 200; // lines that follow each other more closely are one printout
  const LONGEST_PRINTOUT = 15; // lines
  const ANSWER_MS = 8000;
  let port, reader, reading, waiting;

  const identity = (each) => JSON.stringify(each.getInfo?.() ?? {});

  function showState(state) {
    bar.dataset.state = state;
    choice.disabled = controls.querySelector("[data-connect]").hidden = state === "on";
    controls.querySelector("[data-disconnect]").hidden = state !== "on";
  }

  async function take(lines, field) {
    if (lines.length > LONGEST_PRINTOUT) return;
    if (texts.only && texts.only !== choice.value) return say(texts.otherBalance, true);
    if (!isMass(field)) return say(texts.noField, true);
    const line = await lineWithTheWeight(lines);
    if (!line) return;
    if (!field.isConnected) return say(texts.noField, true);
    const balance = field.form?.querySelector("[data-balance]") ?? document.querySelector("[data-balance]");
    if (balance && balance.value !== choice.value) {
      balance.value = choice.value;
      announce(balance, "change");
    }
    field.value = field.acceptedLine = line;
    announce(field, "input");
    announce(field, "change");
    if (field.dispatchEvent(new CustomEvent("balance:read", { bubbles: true, cancelable: true }))) moveOn(field);
  }

  // The weight goes to the field that had the focus when its printout began.
  let printout = null;
  function receive(text) {
    clearTimeout(waiting);
    printout ??= { text: "", field: document.activeElement };
    printout.text = (printout.text + text).slice(-4000);
    const lines = printout.text.split(/[\r\n]+/).filter((line) => line.trim());
    if (lines.length > LONGEST_PRINTOUT) say(texts.streaming, true);
    // A line without its end may be cut off, so it gets longer to arrive and is then refused.
    const isWhole = /[\r\n]$/.test(printout.text);
    waiting = setTimeout(
      async () => {
        const { field } = printout;
        printout = null;
        if (!isWhole) say(texts.garbled, true);
        else if (lines.length) await take(lines, field);
        bar.dispatchEvent(new Event("balance:done", { bubbles: true }));
      },
      isWhole ? QUIET_MS : 5 * QUIET_MS,
    );
  }

  // After a parity or framing error the port offers a new stream. Once it is unplugged, it offers none.
  async function listen(opened) {
    const decoder = new TextDecoder();
    for (let ended = false; !ended && opened.readable; ) {
      reader = opened.readable.getReader();
      try {
        for (let part; !(part = await reader.read()).done; ) receive(decoder.decode(part.value));
        ended = true;
      } catch {
        clearTimeout(waiting);
        printout = null;
        say(texts.garbled, true);
      }
      reader.releaseLock();
    }
    await opened.close().catch(() => {});
    if (port === opened) lose();
  }

  function lose() {
    port = null;
    showState("unplugged");
    say(texts.unplugged, true);
  }

  async function open(chosen) {
    try {
      await chosen.open(settings[choice.value].port);
    } catch {
      return say(texts.notOpened, true);
    }
    port = chosen;
    const alike = (await navigator.serial.getPorts()).filter((each) => identity(each) === identity(port));
    const kept = { balance: choice.value, port: identity(port), count: alike.length, index: alike.indexOf(port) };
    localStorage.setItem(STORAGE_KEY, JSON.stringify(kept));
    showState("on");
    const advice = settings[choice.value].request ? texts.connected : texts.connectedPrint;
    say(`${choice.selectedOptions[0].text}: ${advice}`);
    reading = listen(port);
  }

  // Cables of one make look alike. If their number has changed, the right one is not known.
  async function reopen() {
    const kept = JSON.parse(localStorage.getItem(STORAGE_KEY));
    if (port || !settings[kept?.balance]) return;
    choice.value = kept.balance;
    const alike = (await navigator.serial.getPorts()).filter((each) => identity(each) === kept.port);
    if (alike.length === kept.count && alike[kept.index]) await open(alike[kept.index]);
    else lose();
  }

  async function close() {
    port = null;
    await reader?.cancel().catch(() => {});
    await reading;
    showState("off");
    say("");
  }

  let lastMass = isMass(document.activeElement) ? document.activeElement : null;
  document.addEventListener("focusin", ({ target }) => isMass(target) && (lastMass = target), { signal });
  choice.addEventListener("change", (event) => event.stopPropagation()); // it is no part of the form

  controls.querySelector("[data-connect]").addEventListener("click", async () => {
    if (asked && settings[asked.value]) choice.value = asked.value;
    else if (asked && choice.length > 1) return say(texts.noBalance, true);
    const chosen = await navigator.serial.requestPort().catch(() => null); // the chooser may be dismissed
    if (chosen) await open(chosen);
    if (port) (lastMass ?? document.querySelector("input[data-mass]"))?.focus();
  });
  controls.querySelector("[data-disconnect]").addEventListener("click", () => {
    localStorage.removeItem(STORAGE_KEY);
    close();
  });

  addEventListener("keydown", async (event) => {
    const { request } = settings[choice.value];
    if (event.key !== "F2" || event.repeat || !port || !request || printout) return;
    event.preventDefault();
    if (!isMass(document.activeElement)) return say(texts.noField, true);
    clearTimeout(waiting);
    waiting = setTimeout(() => say(texts.silent, true), ANSWER_MS);
    const writer = port.writable.getWriter();
    await writer.write(new TextEncoder().encode(request)).catch(() => say(texts.garbled, true));
    writer.releaseLock();
  }, { signal });

  navigator.serial.addEventListener("connect", reopen, { signal });
  navigator.serial.addEventListener("disconnect", ({ target }) => target === port && lose(), { signal });
  // Only one form can hold the port, so one that is left lets it go before the next one opens it.
  addEventListener("pagehide", close, { signal });
  addEventListener("pageshow", ({ persisted }) => persisted && reopen(), { signal });
  const opening = Promise.resolve(window.balanceReleased).then(reopen);
  signal.addEventListener("abort", () => (window.balanceReleased = opening.then(close, close)));
});
