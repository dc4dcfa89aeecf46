// Runs in each page before its own scripts, and times it from inside. Every time is in milliseconds.
window.timing = (() => {
  const now = () => performance.timeOrigin + performance.now();
  const textOf = (selector) => document.querySelector(selector)?.textContent;
  const charts = () => [...document.querySelectorAll(".chart")].filter((chart) => chart.checkVisibility());
  const timing = {};
  let chartsDrawnAt, key;

  timing.ofLoading = () => {
    const [page] = performance.getEntriesByType("navigation");
    const [paint] = performance.getEntriesByName("first-contentful-paint");
    if (!page.loadEventEnd || !paint || (charts().length && !chartsDrawnAt)) return null;
    const bytes = [page, ...performance.getEntriesByType("resource")].reduce((sum, each) => sum + each.transferSize, 0);
    const text = Math.max(paint.startTime, page.domInteractive);
    const complete = Math.max(text, chartsDrawnAt ?? page.loadEventEnd);
    return { text, complete, charts: charts().length, kb: bytes / 1000 };
  };

  addEventListener("keydown", (event) => {
    timing.ofLiveResult = timing.ofNextForm = null;
    key = { at: now(), result: textOf("#preview .key-figure"), heading: textOf("h1") };
    if (event.key === "Enter" && event.target.id === "id_rise_k") sessionStorage.entered = JSON.stringify(key);
  }, true);

  function look() {
    if (document.readyState === "loading") return;
    const all = document.querySelectorAll(".chart");
    if (all.length && [...all].every((chart) => chart.querySelector(".trace"))) chartsDrawnAt ??= performance.now();
    if (key && textOf("#preview .key-figure") !== key.result) timing.ofLiveResult ??= now() - key.at;
    const entered = JSON.parse(sessionStorage.entered ?? "null");
    if (entered && textOf("h1") !== entered.heading && document.activeElement.id === "id_mass_g") {
      timing.ofNextForm = now() - entered.at;
      delete sessionStorage.entered;
    }
  }
  new MutationObserver(look).observe(document, { childList: true, subtree: true });
  for (const event of ["DOMContentLoaded", "focusin"]) addEventListener(event, look);
  return timing;
})();
