// One axis of the parallel coordinates, with its labels and its brush.

const frame = { top: 44, bottom: 266, side: 64, height: 290, overhang: 10, roomy: 110 };

function svgElement(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

function createAxis(column) {
  const [scale, unscale] = column.log ? [Math.log, Math.exp] : [value => value, value => value];
  const range = column.range.map(scale);
  const span = frame.bottom - frame.top;
  const yOf = value => frame.bottom - span * shareOf(scale(value), range);
  const [top, height] = [frame.top - frame.overhang, span + 2 * frame.overhang];
  const name = svgElement("text", { class: "name", y: 16 });
  const box = svgElement("rect", { class: "brush", x: -8, width: 16 });
  const grip = svgElement("rect", { class: "grip", x: -20, width: 40, y: top, height });
  const ticks = svgElement("g", {}, ...ticksOf(column).flatMap(([value, text]) => [
    svgElement("line", { x1: -4, x2: 0, y1: yOf(value), y2: yOf(value) }),
    svgElement("text", { x: -7, y: yOf(value) + 4, "text-anchor": "end" }, text),
  ]));
  const ends = endsOf(column).map((text, index) =>
    svgElement("text", { y: index ? frame.top - 7 : frame.bottom + 15, "text-anchor": "middle" }, text));
  const node = svgElement("g", { class: `axis ${column.kind}` }, svgElement("title", {}, column.name),
    name, box, svgElement("line", { y1: frame.top, y2: frame.bottom }), ticks, ...ends, grip);

  // The grip overhangs the axis, so that a drag can take in the designs at its very ends.
  const valueOf = ([, share]) => unscale(valueAt((share * height - frame.overhang) / span, range));
  onDrag(grip, (from, to) => from && range[0] < range[1] ? brush(column, [from, to].map(valueOf)) : setFilter(column));

  return {
    node,
    x: 0,
    ys: Float32Array.from(column.values, yOf),
    moveTo(x, gap) {
      this.x = x;
      node.setAttribute("transform", `translate(${x})`);
      const letters = Math.floor(Math.min(gap, 2 * frame.side) / 8) - (column.kind === "objective" ? 2 : 0);
      name.textContent = shorten(column.name, letters) + column.title.slice(column.name.length);
      ticks.style.display = column.labels.length || gap >= frame.roomy ? "" : "none";
    },
    showFilter() {
      const [low, high] = (state.filters.get(column) ?? [])
        .map(end => Math.min(top + height, Math.max(top, yOf(column.log ? Math.max(end, Number.MIN_VALUE) : end))));
      box.setAttribute("y", high ?? 0);
      box.setAttribute("height", low === undefined ? 0 : Math.max(2, low - high));
    },
  };
}

// Enough digits to tell the two ends apart.
const digitsOf = ([low, high]) =>
  Math.min(12, Math.max(3, Math.ceil(Math.log10(Math.max(-low, high) / (high / 2 - low / 2))) + 1 || 3));

function endsOf({ labels, range: [low, high] }) {
  return labels.length || !(low <= high) ? [] : [low, high].map(end => numberText(end, digitsOf([low, high])));
}

// The labels of a column of text, or round numbers between the ends.
function ticksOf({ labels, range: [low, high], log, values }) {
  if (labels.length) {
    const stride = Math.ceil(labels.length / 14);
    return labels.map((label, value) => [value, shorten(label, 9)]).filter(([value]) => value % stride === 0);
  }

  const decades = log && high > 100 * low;
  const [from, to] = decades ? [Math.log10(low), Math.log10(high)] : [low, high];
  const whole = decades || values.every(value => Number.isNaN(value) || Number.isInteger(value));
  const rough = Math.max(to / 5 - from / 5, whole ? 1 : 0);
  const step = [1, 2, 5, 10].map(factor => factor * 10 ** Math.floor(Math.log10(rough))).find(size => size >= rough);
  return [1, 2, 3, 4, 5].map(count => (Math.floor(from / step) + count) * step)
    .filter(place => Math.abs(shareOf(place, [from, to]) - 0.5) < 0.46 && from < to)
    .map(place => decades ? 10 ** place : place)
    .map(value => [value, numberText(value, 12)]);
}
