// Small pictures of one column: where its values lie against its limits, and how they run along the front.

const strip = { width: 240, height: 26, margin: 6 };

function stripCanvas(className, label) {
  const canvas = element("canvas", {
    className, role: "img", ariaLabel: label,
    width: strip.width * devicePixelRatio, height: strip.height * devicePixelRatio,
    style: `width: ${strip.width}px; height: ${strip.height}px`,
  });
  const context = canvas.getContext("2d");
  context.scale(devicePixelRatio, devicePixelRatio);
  return [canvas, context];
}

const evenly = (rows, most) =>
  rows.length <= most ? rows : Array.from({ length: most }, (_, i) => rows[Math.round(i * (rows.length - 1) / (most - 1))]);

function scaleOf(column, range) {
  const log = column.log && range[0] > 0;
  return value => log ? shareOf(Math.log(value), range.map(Math.log)) : shareOf(value, range);
}

// A tick for each design, between shaded zones that are out of bounds. The picked design is the dot.
function spreadStrip(column, limits, rows) {
  const [lower, upper] = limits.map(end => end ?? NaN);
  const values = rows.map(row => column.values[row]).filter(Number.isFinite);
  const range = extent([lower, upper, column.values[state.picked]], extent(values));
  const [canvas, context] = stripCanvas("spread", `${column.name} against its limits`);
  const scale = scaleOf(column, range);
  const across = value => 3 * strip.margin + scale(value) * (strip.width - 6 * strip.margin);
  context.fillStyle = colours.grid;
  context.fillRect(0, 4, strip.width, strip.height - 8);
  for (const [end, edge] of [[lower, 0], [upper, strip.width]].filter(([end]) => Number.isFinite(end))) {
    context.fillStyle = column.kind === "constraint" ? "#f9cfca" : "#fff";
    context.fillRect(edge, 4, across(end) - edge, strip.height - 8);
    context.fillStyle = colours.ink;
    context.fillRect(across(end) - 0.5, 0, 1, strip.height);
  }
  context.fillStyle = distinct[0];
  context.globalAlpha = Math.max(0.12, Math.min(0.9, 12 / values.length));
  for (const value of values) context.fillRect(across(value) - 1.5, 7, 3, strip.height - 14);
  context.globalAlpha = 1;
  context.fillStyle = knees.includes(state.picked) ? colours.knee : colours.ink;
  context.arc(across(column.values[state.picked]), strip.height / 2, 3.5, 0, 7);
  context.fill();
  const endText = end => element("small", {}, column.labels.length ? shorten(column.labels[end] ?? "", 12)
    : Number.isFinite(end) ? numberText(end, 4) : "");
  return element("div", { className: "ends" }, endText(range[0]), canvas, endText(range[1]));
}

// The value against the first objective. A vector has a band for each element, the darker the larger.
function courseStrip(entry, limits, rows) {
  const [canvas, context] = stripCanvas("course", `${entry.name} along the front`);
  const first = objectives[0].values;
  context.fillStyle = colours.grid;
  context.fillRect(0, 0, strip.width, strip.height);
  context.fillStyle = distinct[0];
  if (entry.elements) {
    const [designs, elements] = [evenly(rows, 80), evenly(entry.elements, 52)];
    const [width, height] = [strip.width / designs.length, strip.height / elements.length];
    const most = elements.reduce((largest, column) => Math.max(largest, column.range[1]), 0) || 1;
    designs.forEach((row, x) => elements.forEach((column, y) => {
      context.globalAlpha = column.values[row] / most || 0;
      context.fillRect(x * width, y * height, width, height);
    }));
    return canvas;
  }

  const span = extent(rows.map(row => first[row]));
  const scale = scaleOf(entry, extent(limits.map(end => end ?? NaN), entry.range));
  for (const row of rows) {
    context.fillStyle = palette[shadeOf[row]];
    context.fillRect(shareOf(first[row], span) * (strip.width - 3),
        (1 - scale(entry.values[row])) * (strip.height - 3), 3, 3);
  }
  return canvas;
}
