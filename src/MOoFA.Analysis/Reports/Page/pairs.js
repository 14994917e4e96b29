// Every pair of objectives. Dots go straight into pixels, which is quick for any number of them.

const mostPaired = 8;

function createPairs() {
  const grid = byId("pairs");
  const shown = objectives.slice(0, mostPaired);
  const side = shown.length - 1;
  const cells = [];
  grid.style.gridTemplate = `repeat(${side}, minmax(0, 1fr)) 18px / 18px repeat(${side}, minmax(0, 1fr))`;

  const place = (node, row, column) => {
    node.style.gridArea = `${row} / ${column}`;
    grid.append(node);
  };
  const edge = (column, className) => {
    const [low, high] = rangeWithLog(column, extent(column.reference ?? [], column.range))
      .map(end => side > 4 ? "" : numberText(end, 3));
    return element("div", { className, title: column.name },
      element("span", {}, low), element("b", {}, shorten(column.title, 24)), element("span", {}, high));
  };
  for (let row = 1; row <= side; row++) {
    place(edge(shown[row], "edge left"), row, 1);
    place(edge(shown[row - 1], "edge"), side + 1, row + 1);
    for (let column = 0; column < row; column++) {
      cells.push(createPair(shown[column], shown[row]));
      place(cells.at(-1).node, row, column + 2);
    }
  }

  subscribe(["selection", "pick", "layout"], () => grid.hidden || cells.forEach(cell => cell.draw()));
}

function createPair(x, y) {
  const canvas = element("canvas");
  const box = element("div", { className: "box" });
  const node = element("div", { className: "cell" }, canvas, box);
  const ranges = [plotRange(x), plotRange(y)];
  onDrag(node, (from, to) => [x, y].forEach((column, axis) => from
    ? brush(column, [from[axis], to[axis]].map(share => valueAt(share, ranges[axis])))
    : setFilter(column)));

  function draw() {
    const width = canvas.width = Math.max(1, Math.round(node.clientWidth * devicePixelRatio));
    const height = canvas.height = Math.max(1, Math.round(node.clientHeight * devicePixelRatio));
    const context = canvas.getContext("2d");
    const image = context.createImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    const size = Math.round((state.selected.length > 500 ? 2 : 4) * devicePixelRatio);
    const across = value => shareOf(value, ranges[0]) * width;
    const down = value => (1 - shareOf(value, ranges[1])) * height;
    const dots = (rows, xs, ys, inkOf) => {
      for (const row of rows) {
        const corner = Math.round(down(ys[row]) - size / 2) * width + Math.round(across(xs[row]) - size / 2);
        const ink = inkOf(row);
        for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) pixels[corner + i * width + j] = ink;
      }
    };
    const [reference, faded, ...inks] = [colours.reference, colours.faded, ...palette].map(pixelOf);
    for (const kind of loggedWithin([x, y], ranges)) {
      const ink = pixelOf(kind.colour);
      dots(kind.rows, x.logged, y.logged, () => ink);
    }
    dots(referenceRows, x.reference, y.reference, () => reference);
    dots(state.excluded, x.values, y.values, () => faded);
    dots(state.selected, x.values, y.values, row => inks[shadeOf[row]]);
    context.putImageData(image, 0, 0);

    for (const row of [...visibleKnees(), ...pickedApartFromKnees()]) {
      drawDiamond(context, across(x.values[row]), down(y.values[row]), knees.includes(row) ? colours.knee : colours.ink);
    }

    box.hidden = !state.filters.has(x) || !state.filters.has(y);
    if (box.hidden) return;
    const [[left, right], [bottom, top]] =
      [x, y].map((column, axis) => state.filters.get(column).map(end => 100 * shareOf(end, ranges[axis])));
    box.style.inset = `${100 - top}% ${100 - right}% ${bottom}% ${left}%`;
  }

  return { node, draw };
}

function pixelOf(colour) {
  const bytes = [1, 3, 5].map(start => parseInt(colour.slice(start, start + 2), 16));
  return new Uint32Array(Uint8Array.of(...bytes, 255).buffer)[0];
}

function drawDiamond(context, x, y, colour) {
  const half = 4.5 * devicePixelRatio;
  context.translate(x, y);
  context.rotate(Math.PI / 4);
  context.fillStyle = colour;
  context.strokeStyle = "#fff";
  context.fillRect(-half, -half, 2 * half, 2 * half);
  context.strokeRect(-half, -half, 2 * half, 2 * half);
  context.resetTransform();
}
