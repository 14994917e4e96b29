// How far each run was from the reference front, or from its own final one, as evaluations were spent.

function createConvergence() {
  const runs = fronts.filter(front => front.convergence.length > 0);
  byId("convergence-card").hidden = runs.length === 0;
  if (runs.length === 0) return;

  // A run that reaches its target has distances of 0, which a logarithmic axis cannot show.
  const positive = runs.every(front => front.convergence.every(step => step.distance > 0));
  const decades = { type: "log", dtick: 1 };
  const spansDecades = key => {
    const [low, high] = extent(runs.flatMap(front => front.convergence.map(step => step[key])));
    return high > 20 * low;
  };
  byId("convergence-hint").textContent = `IGD+ to the ${hasReference ? "reference" : "final"} front`;
  // The card takes the height that the design's card leaves, which changes with the design.
  new ResizeObserver(() => Plotly.Plots.resize("convergence")).observe(byId("convergence"));
  Plotly.newPlot("convergence", runs.map(front => ({
    type: "scatter", mode: front.convergence.length > 1 ? "lines" : "markers", hoverinfo: "x+y",
    line: { color: front.colour, width: 2 },
    x: front.convergence.map(step => step.evaluations),
    y: front.convergence.map(step => step.distance),
  })), plotLayout({
    margin: { l: 40, r: 8, t: 4, b: 36 },
    xaxis: axisLayout("Evaluations", {
      exponentformat: "SI", fixedrange: true, ...(spansDecades("evaluations") ? decades : {}),
    }),
    yaxis: axisLayout("", {
      tickformat: "~g", fixedrange: true, ...(positive && spansDecades("distance") ? decades : { rangemode: "tozero" }),
    }),
  }), { ...plotConfig, displayModeBar: false });
}
