// Small plots of several problems, each front over its true one.

function drawPanel(plot, { front, reference }) {
  const ranges = [0, 1].map(axis => padded(extent(front[axis], extent(reference[axis]))));
  const dots = ([xs, ys], marker) => markers(visibleRows(xs.map((_, row) => row), xs, ys, ...ranges), xs, ys, marker);
  Plotly.newPlot(plot, [
    dots(reference, { color: colours.reference, size: 7 }),
    { ...dots(front, { color: "#2563c9", size: 3.5 }), hoverinfo: "x+y" },
  ], plotLayout({
    margin: { l: 44, r: 8, t: 6, b: 38 },
    xaxis: axisLayout("f1", { range: ranges[0] }),
    yaxis: axisLayout("f2", { range: ranges[1] }),
  }), { ...plotConfig, modeBarButtons: [["resetScale2d", "toImage"]] });
}

byId("facts").append(data.introduction);
for (const figure of data.figures) {
  const panels = element("div", { className: "panels" });
  byId("figures").append(element("section", {}, element("h2", {}, figure.title), panels));
  for (const panel of figure.panels) {
    const plot = element("div");
    const caption = element("figcaption", {},
      element("b", {}, panel.title), " ", element("span", { className: "hint" }, panel.caption));
    panels.append(element("figure", {}, caption, plot));
    setTimeout(() => drawPanel(plot, panel));
  }
}
