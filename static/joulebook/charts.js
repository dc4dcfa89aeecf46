// Draws each {% chart %}, which loads this as a module: once, however many charts a page has.
(() => {
  const COLOURS = ["#14606e", "#b45f06", "#5b4b9e", "#2e7d4f", "#a3283a", "#56636b"];
  const AXIS = { gridcolor: "#e6eaec", linecolor: "#b9c3c8", zeroline: false, automargin: true, exponentformat: "none" };
  const HEIGHT_PX = 340;
  let plotly;

  const load = (src) =>
    (plotly ??= new Promise((onload, onerror) =>
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })),
    ));

  async function draw(element) {
    element.dataset.drawn = "";
    const { data, layout = {} } = JSON.parse(element.firstElementChild.textContent);
    // Set at once, so that the text below does not jump. A responsive plot also takes its height from it.
    element.style.height = `${layout.height ?? HEIGHT_PX}px`;
    await load(element.dataset.plotly);
    await new Promise((resolve) => setTimeout(resolve)); // a task for each chart keeps the page responsive
    // Plotly knows only English months, so dates are written in figures.
    const day = document.documentElement.lang === "ru" ? "%d.%m.%Y" : "%Y-%m-%d";
    const dated = layout.xaxis?.type === "date" || /^\d{4}-\d\d-\d\d/.test(data[0]?.x?.[0]);
    const template = {
      layout: {
        colorway: COLOURS,
        font: { family: getComputedStyle(element).fontFamily, size: 13, color: "#1f2a30" },
        margin: { l: 10, r: 10, t: 30, b: 10 },
        legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom" },
        separators: document.documentElement.lang === "ru" ? ", " : ". ",
        xaxis: dated ? { ...AXIS, nticks: 7, tickformat: day, hoverformat: `${day} %H:%M` } : AXIS,
        yaxis: AXIS,
      },
    };
    const config = { responsive: true, displaylogo: false, modeBarButtons: [["resetScale2d", "toImage"]] };
    await Plotly.newPlot(element, data, { template, ...layout }, config);
    element.on("plotly_click", ({ points: [point] }) => {
      if (typeof point.customdata === "string" && point.customdata.startsWith("/")) location.assign(point.customdata);
      element.dispatchEvent(new CustomEvent("chart:click", { detail: point, bubbles: true }));
    });
  }

  const drawAll = () => document.querySelectorAll(".chart:not([data-drawn])").forEach(draw);
  document.addEventListener("htmx:afterSettle", drawAll);
  drawAll();
})();
