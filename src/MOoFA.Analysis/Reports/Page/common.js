// Helpers for every page. The scripts are joined into one module, so they share their names.

const data = JSON.parse(document.getElementById("data").textContent);
const colours = { ink: "#1c2430", grid: "#eef1f5", faded: "#d9dee5", reference: "#fbc96b", knee: "#d92d20" };
const byId = id => document.getElementById(id);

// Strings become text nodes, so users' names are never parsed as markup.
function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// plotly.js reads its labels as a subset of HTML.
const plotText = text => text.replace(/[&<>]/g, mark => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[mark]);
const shorten = (text, length) => text.length > length ? text.slice(0, length - 1) + "…" : text;
const countText = count => Number(count).toLocaleString("en-US");

function numberText(value, digits = 6) {
  const size = Math.abs(value);
  if (Number.isInteger(value) && size < 1e10) return String(value);
  const rounded = Number(value.toPrecision(digits));
  if (!Number.isFinite(rounded)) return value.toExponential(digits - 1);
  return size < 1e-4 || size >= 1e7 ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

function extent(values, [low, high] = [Infinity, -Infinity]) {
  for (const value of values) {
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

// Halving first keeps a range as wide as the doubles finite.
const shareOf = (value, [low, high]) => high > low ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0.5 + 0 * value;
const valueAt = (share, [low, high]) => low * (1 - share) + high * share;

function padded([low, high]) {
  if (!(low <= high)) return [0, 1];
  const margin = high > low ? high / 25 - low / 25 : Math.abs(low) / 10 || 1;
  return [low - margin, high + margin];
}

// Keeps one point in each small square of the plot. The rest would be hidden, and SVG is slow with many.
function visibleRows(rows, xs, ys, xRange, yRange, most = 1500) {
  for (let squares = 400; ; squares = Math.floor(squares / 1.4)) {
    const taken = new Set();
    const kept = rows.filter(row => {
      const x = shareOf(xs[row], xRange), y = shareOf(ys[row], yRange);
      const square = Math.round(x * squares) * 1000 + Math.round(y * squares * 0.6);
      return x >= 0 && x <= 1 && y >= 0 && y <= 1 && !taken.has(square) && taken.add(square);
    });
    if (kept.length <= most) return kept;
  }
}

function markers(rows, xs, ys, marker) {
  return {
    type: "scatter", mode: "markers", hoverinfo: "skip", marker,
    x: rows.map(row => xs[row]), y: rows.map(row => ys[row]),
  };
}

function axisLayout(title, more = {}) {
  return {
    title: { text: plotText(title), standoff: 8 }, gridcolor: colours.grid, linecolor: "#c5ccd6",
    zeroline: false, automargin: true, exponentformat: "e", ...more,
  };
}

function plotLayout(more) {
  return {
    font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: colours.ink },
    margin: { l: 60, r: 12, t: 26, b: 44 }, showlegend: false, hovermode: "closest", ...more,
  };
}

const plotConfig = {
  responsive: true, displaylogo: false, showTips: false,
  modeBarButtonsToRemove: ["lasso2d", "autoScale2d", "zoomIn2d", "zoomOut2d", "resetCameraLastSave3d"],
};
