// What every page does: menus and tabs, "/" for the search box, print buttons, the focus on the first error.
document.addEventListener("keydown", (event) => {
  const search = document.getElementById("search");
  if (search && event.key === "/" && !event.target.closest("input, textarea, select")) {
    event.preventDefault();
    search.focus();
  }
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-print]")) print();
  if (event.target.matches("dialog")) event.target.close(); // a click beside it
});

const controlledBy = (button) => document.getElementById(button.getAttribute("aria-controls"));
const MENU_BUTTON = "button[aria-controls][aria-expanded]";

function showMenu(button, shown) {
  button.setAttribute("aria-expanded", shown);
  controlledBy(button).classList.toggle("show", shown);
  if (shown) controlledBy(button).querySelector("li a")?.focus();
}

document.addEventListener("click", ({ target }) => {
  for (const button of document.querySelectorAll(MENU_BUTTON)) {
    if (controlledBy(button).contains(target)) continue;
    showMenu(button, button.contains(target) && button.getAttribute("aria-expanded") === "false");
  }
});

document.addEventListener("keydown", ({ key }) => {
  const open = key === "Escape" && document.querySelector(`${MENU_BUTTON}[aria-expanded=true]`);
  if (!open) return;
  showMenu(open, false);
  open.focus();
});

function showTab(chosen) {
  for (const tab of chosen.parentElement.children) {
    tab.setAttribute("aria-selected", tab === chosen);
    for (const part of [tab, controlledBy(tab)]) part.classList.toggle("active", tab === chosen);
  }
  chosen.focus();
}

document.addEventListener("click", ({ target }) => target.matches("[role=tab]") && showTab(target));
document.addEventListener("keydown", ({ target, key }) => {
  const beside = { ArrowLeft: target.previousElementSibling, ArrowRight: target.nextElementSibling }[key];
  if (beside && target.matches("[role=tab]")) showTab(beside);
});

// {% explain %} opens a figure's steps in a dialog. If they do not come, the link's own page says why.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("a[data-steps]");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const options = { headers: { "HX-Request": "true" }, cache: "no-store", redirect: "error" };
  const answer = await fetch(link.href, options).catch(() => null);
  if (!answer?.ok || answer.headers.has("HX-Refresh")) return location.assign(link.href);
  const dialog = document.getElementById("explanation");
  dialog.innerHTML = await answer.text();
  dialog.showModal();
});

// Runs `setUp(signal)` now, and again whenever `openInPlace` has replaced the content. The signal then aborts.
function withEachContent(setUp) {
  const content = new AbortController();
  setUp(content.signal);
  const again = () => {
    content.abort();
    withEachContent(setUp);
  };
  document.addEventListener("content:replaced", again, { once: true });
}

// Opens a page of the same kind as this one, and spares the browser loading its scripts and styles again.
async function openInPlace(url) {
  const answer = await fetch(url, { redirect: "error", signal: AbortSignal.timeout(8000) }).catch(() => null);
  const page = new DOMParser().parseFromString(answer?.ok ? await answer.text().catch(() => "") : "", "text/html");
  const scriptsOf = (each) => String([...each.querySelectorAll("script[src]")].map(({ src }) => src));
  if (scriptsOf(page) !== scriptsOf(document)) return location.assign(url);
  const content = page.getElementById("content");
  scrollTo({ top: 0, behavior: "instant" });
  document.getElementById("content").replaceWith(content);
  document.title = page.title;
  history.replaceState(null, "", url);
  document.dispatchEvent(new Event("content:replaced"));
  window.htmx?.process(content);
  content.querySelector("[autofocus]")?.focus();
}

document.querySelector(".is-invalid")?.focus();
