// Parallel coordinates on a plain canvas, because those of plotly.js need WebGL.

const mostParallel = 50;

function createParallel() {
  const host = byId("parallel");
  // The places of an order, and the flags of a long subset, say nothing one by one.
  const plain = variables.filter(column => {
    const vector = vectorOf.get(column);
    return vector?.form !== "order" && !(vector?.form === "subset" && vector.elements.length > 12);
  });
  const shown = [...objectives, ...plain.slice(0, mostParallel)];
  const axes = shown.map(createAxis);
  const [behind, before] = [createLineLayer(axes), createLineLayer(axes)];
  const marks = svgElement("g");
  const closest = shown.every(column => column.name.length <= 6 && !column.labels.length) ? 64 : 104;
  host.style.minWidth = `${2 * frame.side + closest * (axes.length - 1)}px`;
  host.append(behind.canvas, before.canvas, svgElement("svg", {}, marks, ...axes.map(axis => axis.node)));
  byId("parallel-hint").textContent = "Drag along an axis to filter, and click it to undo"
    + (plain.length > mostParallel ? `. The first ${mostParallel} of ${countText(plain.length)} variables` : "");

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
    marks.replaceChildren(
      ...visibleKnees().map(row => line(row, colours.knee)), ...inFocus.map(row => line(row, colours.ink)));
  });
}

// Draws a share of the lines in each frame, spread over the whole front, so that the page never stalls.
function createLineLayer(axes) {
  const canvas = element("canvas");
  const linesPerFrame = Math.ceil(6000 / axes.length);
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
