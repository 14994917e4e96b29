// Parallel coordinates on a plain canvas, because those of plotly.js need WebGL.

const mostParallel = 50;
const frame = { top: 40, bottom: 274, side: 64, height: 290, overhang: 10, closest: 56 };

function svgElement(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

function createParallel() {
  const host = byId("parallel");
  const axes = [...variables.slice(0, mostParallel), ...objectives].map(createAxis);
  const [behind, before] = [createLineLayer(axes), createLineLayer(axes)];
  const marks = svgElement("g");
  host.style.minWidth = `${2 * frame.side + frame.closest * (axes.length - 1)}px`;
  host.append(behind.canvas, before.canvas, svgElement("svg", {}, marks, ...axes.map(axis => axis.node)));
  byId("parallel-hint").textContent = "Drag along an axis to filter, and click it to undo"
    + (variables.length > mostParallel ? `. The first ${mostParallel} of ${countText(variables.length)} variables` : "");

  let behindIsCurrent = false;
  subscribe(["layout"], () => {
    const gap = (host.clientWidth - 2 * frame.side) / Math.max(1, axes.length - 1);
    axes.forEach((axis, index) => axis.moveTo(frame.side + index * gap, gap));
    behindIsCurrent = false;
  });
  subscribe(["selection", "layout"], () => {
    axes.forEach(axis => axis.showFilter());
    before.draw(state.selected, row => palette[shadeOf[row]]);
    behind.canvas.hidden = state.filters.size === 0;
    if (behind.canvas.hidden || behindIsCurrent) return;
    behindIsCurrent = true;
    behind.draw(allRows, () => colours.faded);
  });
  subscribe(["selection", "pick", "hover", "layout"], () => {
    const line = (row, stroke) => svgElement("path", {
      stroke,
      d: axes.filter(axis => !Number.isNaN(axis.ys[row]))
        .map((axis, index) => `${index ? "L" : "M"}${axis.x} ${axis.ys[row]}`).join(""),
    });
    const inFocus = state.hovered === undefined ? pickedApartFromKnees() : [state.hovered];
    marks.replaceChildren(...visibleKnees().map(row => line(row, colours.knee)), ...inFocus.map(row => line(row, colours.ink)));
  });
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
  const ticks = ticksOf(column, share => unscale(valueAt(share, range))).flatMap(([value, text]) => [
    svgElement("line", { x1: -4, x2: 0, y1: yOf(value), y2: yOf(value) }),
    svgElement("text", { x: -7, y: yOf(value) + 4, "text-anchor": "end" }, text),
  ]);
  const node = svgElement("g", { class: `axis ${column.kind}` },
    svgElement("title", {}, column.name), name, box, svgElement("line", { y1: frame.top, y2: frame.bottom }), ...ticks, grip);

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
      name.textContent = shorten(column.name, Math.floor(Math.min(gap, 2 * frame.side) / 8)) + column.title.slice(column.name.length);
    },
    showFilter() {
      const [low, high] = (state.filters.get(column) ?? [])
        .map(end => Math.min(top + height, Math.max(top, yOf(column.log ? Math.max(end, Number.MIN_VALUE) : end))));
      box.setAttribute("y", high ?? 0);
      box.setAttribute("height", low === undefined ? 0 : Math.max(2, low - high));
    },
  };
}

function ticksOf(column, valueAtShare) {
  const [low, high] = column.range;
  if (column.labels.length) {
    const stride = Math.ceil(column.labels.length / 14);
    return column.labels.map((label, value) => [value, shorten(label, 10)]).filter(([value]) => value % stride === 0);
  }
  if (!(low < high)) return low === high ? [[low, numberText(low, 4)]] : [];

  const whole = column.values.every(value => Number.isNaN(value) || Number.isInteger(value));
  const values = [low, ...[0.25, 0.5, 0.75].map(valueAtShare).map(value => whole ? Math.round(value) : value), high];
  const digits = Math.ceil(Math.log10(Math.max(-low, high) / (high / 2 - low / 2))) + 2;
  return [...new Set(values)].map(value => [value, numberText(value, Math.min(12, Math.max(3, digits || 3)))]);
}

// Draws a share of the lines in each frame, spread over the whole front, so that the page never stalls.
function createLineLayer(axes) {
  const canvas = element("canvas");
  const linesPerFrame = Math.ceil(3000 / axes.length);
  let request;

  function draw(rows, colourOf) {
    cancelAnimationFrame(request);
    canvas.width = canvas.parentNode.clientWidth * devicePixelRatio;
    canvas.height = frame.height * devicePixelRatio;
    const context = canvas.getContext("2d");
    context.scale(devicePixelRatio, devicePixelRatio);
    context.lineWidth = rows.length > 300 ? 1 / devicePixelRatio : 1.25;
    context.globalAlpha = Math.min(0.8, Math.max(0.05, 9 * devicePixelRatio / Math.sqrt(rows.length)));
    const passes = Math.ceil(rows.length / linesPerFrame);

    (function drawPass(pass) {
      for (let index = pass; index < rows.length; index += passes) {
        context.strokeStyle = colourOf(rows[index]);
        context.beginPath();
        for (const axis of axes) context.lineTo(axis.x, axis.ys[rows[index]]);
        context.stroke();
      }
      canvas.ariaBusy = pass + 1 < passes;
      if (pass + 1 < passes) request = requestAnimationFrame(() => drawPass(pass + 1));
    })(0);
  }

  return { canvas, draw };
}
