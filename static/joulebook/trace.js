// A click on a trace, or a typed minute, moves an edge of the main period. Saving the form recalculates.
(() => {
  const EDGES = ["fired_min", "main_end_min"];
  const partsOf = (element) => {
    const panel = element.closest("[data-trace]");
    const form = panel?.querySelector("form");
    const chart = panel?.querySelector(".chart");
    return form && chart.layout ? { form, chart } : null;
  };
  const typed = (input) => Number.parseFloat(input.value.replace(",", "."));

  function edges({ form, chart }) {
    return EDGES.map((name, index) => {
      const minute = typed(form.elements[name]);
      return Number.isFinite(minute) ? minute : chart.layout.meta?.[index];
    });
  }

  function redraw(parts) {
    const [fired, ended] = edges(parts);
    if (!parts.chart.layout.shapes || !(fired < ended)) return;
    Plotly.relayout(parts.chart, {
      "shapes[0].x1": fired,
      "shapes[1].x0": fired,
      "shapes[1].x1": ended,
      "shapes[2].x0": ended,
    });
  }

  document.addEventListener("chart:click", ({ target, detail }) => {
    const parts = partsOf(target);
    if (!parts) return;
    const [toFiring, toEnd] = edges(parts).map((minute) => Math.abs(minute - detail.x));
    parts.form.elements[EDGES[toEnd < toFiring ? 1 : 0]].value = Number(detail.x.toFixed(6));
    redraw(parts);
  });

  document.addEventListener("input", ({ target }) => {
    const parts = EDGES.includes(target.name) && partsOf(target);
    if (parts) redraw(parts);
  });
})();
