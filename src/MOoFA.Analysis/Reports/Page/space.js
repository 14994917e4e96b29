// Three objectives in 3D: the only view that needs WebGL.

const hasWebGl = () => document.createElement("canvas").getContext("webgl") !== null;

function createSpace() {
  const plot = byId("space");
  let listening = false;

  function trace(rows, marker, source = "values") {
    const [x, y, z] = objectives.map(column => rows.map(row => column[source][row]));
    const pointing = source === "values" ? { customdata: rows, hoverinfo: "x+y+z" } : { hoverinfo: "skip" };
    return { type: "scatter3d", mode: "markers", x, y, z, marker, ...pointing };
  }

  subscribe(["selection", "pick", "layout"], () => {
    if (plot.hidden) return;
    const [xaxis, yaxis, zaxis] = objectives.map(column =>
      ({ title: { text: plotText(shorten(column.title, 30)) }, range: plotRange(column), exponentformat: "e" }));
    const size = state.selected.length > 2000 ? 2 : 3.5;
    Plotly.react(plot, [
      ...loggedWithin(objectives, objectives.map(plotRange))
        .map(kind => trace(kind.rows, { color: kind.colour, size: 1.5 }, "logged")),
      trace(referenceRows, { color: colours.reference, size: 2 }, "reference"),
      trace(state.excluded, { color: colours.faded, size: 1.5 }),
      trace(state.selected, { color: state.selected.map(row => palette[shadeOf[row]]), size }),
      trace(visibleKnees(), { color: colours.knee, symbol: "diamond", size: 8 }),
      trace(pickedApartFromKnees(), { color: colours.ink, size: 8 }),
    ], plotLayout({
      margin: { l: 0, r: 0, t: 0, b: 0 }, uirevision: "camera",
      scene: { xaxis, yaxis, zaxis, aspectmode: "cube", camera: { eye: { x: 1.65, y: 1.25, z: 0.8 }, center: { z: -0.2 } } },
    }), plotConfig);
    if (!listening) followPointer(plot);
    listening = true;
  });
}
