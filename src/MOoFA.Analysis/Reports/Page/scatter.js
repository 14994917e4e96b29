// Any two columns against each other. It is SVG, so it needs no WebGL.

function createScatter() {
  const plot = byId("scatter");
  const menus = [byId("x-axis"), byId("y-axis")];
  const first = objectives.length > 1 ? objectives : [variables[0] ?? objectives[0], objectives[0]];
  let zoom = [];
  let listening = false;
  const shown = () => menus.map(menu => listed[menu.selectedIndex]);

  menus.forEach((menu, index) => {
    menu.append(...listed.map(column => new Option(column.name)));
    menu.selectedIndex = listed.indexOf(first[index]);
    menu.onchange = () => {
      zoom = [];
      draw();
    };
  });

  function draw() {
    if (plot.hidden) return;
    const [x, y] = shown();
    const ranges = [zoom[0] ?? plotRange(x), zoom[1] ?? plotRange(y)];
    const trace = (rows, marker) =>
      ({ ...markers(rows, x.values, y.values, marker), customdata: rows, hoverinfo: "x+y" });
    const thin = rows => visibleRows(rows, x.values, y.values, ...ranges);
    const size = state.selected.length > 300 ? 6 : 9;
    const groups = several
      ? fronts.map((_, front) => thin(state.selected.filter(row => frontOf[row] === front)))
      : (rows => palette.map((_, shade) => rows.filter(row => shadeOf[row] === shade)))(thin(state.selected));
    const reference = x.reference && y.reference
      ? visibleRows(referenceRows, x.reference, y.reference, ...ranges) : [];
    Plotly.react(plot, [
      ...loggedWithin([x, y], ranges).map(kind => ({
        ...markers(visibleRows(kind.rows, x.logged, y.logged, ...ranges, 700), x.logged, y.logged,
          { color: kind.colour, symbol: kind.symbol, size: 5 }),
        name: kind.status, hoverinfo: "x+y+name",
      })),
      markers(reference, x.reference, y.reference, { color: colours.reference, size: size + 4 }),
      markers(thin(state.excluded), x.values, y.values, { color: colours.faded, size }),
      // Later fronts are drawn smaller, so that they do not hide the earlier ones.
      ...groups.map((rows, shade) =>
        trace(rows, { color: palette[shade], size: several ? Math.max(3, size + 1 - 2.5 * shade) : size })),
      trace(visibleKnees(), { color: colours.knee, symbol: "diamond", size: 15, line: { color: "#fff", width: 2 } }),
      trace(pickedApartFromKnees(), { color: colours.ink, symbol: "circle-open", size: 15, line: { width: 2.5 } }),
    ], plotLayout({
      dragmode: plot.layout?.dragmode ?? "select", selectdirection: "d", selections: [],
      shapes: filterBox(x, y, ranges), xaxis: columnAxis(x, ranges[0]), yaxis: columnAxis(y, ranges[1]),
    }), { ...plotConfig, doubleClick: false, displayModeBar: true, modeBarButtons: toolbar });
    if (!listening) listen();
  }

  function unzoom() {
    zoom = [];
    draw();
  }

  function showWholeLog() {
    zoom = shown().map(column => padded(extent(column.logged, column.range)));
    draw();
  }

  const toolbar = [[
    "select2d", "zoom2d", "pan2d", { name: "Show all", icon: Plotly.Icons.home, click: unzoom },
    ...logKinds.length ? [{ name: "Show every evaluation", icon: Plotly.Icons.autoscale, click: showWholeLog }] : [],
    "toImage",
  ]];

  function listen() {
    listening = true;
    followPointer(plot);
    plot.on("plotly_selected", event => {
      if (event?.range) shown().forEach((column, index) => brush(column, event.range["xy"[index]]));
    });
    plot.on("plotly_relayout", change => {
      if (!Object.keys(change).some(key => key.includes("axis.range"))) return;
      zoom = [[...plot.layout.xaxis.range], [...plot.layout.yaxis.range]];
      requestAnimationFrame(draw);
    });
  }

  subscribe(["selection", "pick", "layout"], draw);
}

function columnAxis(column, range) {
  const labels = column.labels.slice(0, 50);
  const ticks = { tickvals: labels.map((_, value) => value), ticktext: labels.map(label => plotText(shorten(label, 20))) };
  return axisLayout(axisTitle(column), { type: "linear", range: [...range], ...(labels.length ? ticks : {}) });
}

function filterBox(x, y, ranges) {
  if (!state.filters.has(x) && !state.filters.has(y)) return [];
  const [x0, x1] = state.filters.get(x) ?? ranges[0];
  const [y0, y1] = state.filters.get(y) ?? ranges[1];
  return [{ type: "rect", layer: "below", x0, x1, y0, y1, fillcolor: "#2563c90d", line: { color: "#2563c9", width: 1 } }];
}
