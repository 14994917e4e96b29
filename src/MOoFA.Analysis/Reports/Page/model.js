// The designs, and the state that the views share: filters, hidden fronts and the picked design.

const ramp = ["#46327e", "#3f4889", "#365c8d", "#2e6e8e", "#277f8e", "#21918c", "#1fa187", "#2db27d", "#4ac16d", "#73d056"];
const distinct = ["#2563c9", "#12a37f", "#9333ea", "#db2777", "#0891b2", "#854d0e", "#65a30d", "#475569"];

const fronts = data.fronts;
const several = fronts.length > 1;
const frontOf = fronts.flatMap((front, index) => Array(front.count).fill(index));
const allRows = frontOf.map((_, row) => row);
fronts.forEach((front, index) => {
  front.start = index === 0 ? 0 : fronts[index - 1].start + fronts[index - 1].count;
  front.colour = distinct[index % distinct.length];
  const namesakes = fronts.filter(other => other.name === front.name);
  front.suffix = namesakes.length > 1 ? ` (${namesakes.indexOf(front) + 1})` : "";
  front.limits = new Map(front.story?.limits.map(limits => [limits.name, limits]));
  front.label = front.name + front.suffix;
});
const knees = fronts.filter(front => front.knee >= 0).map(front => front.start + front.knee);

const columns = data.columns.map(column => {
  const values = Float64Array.from(column.values, value => value ?? NaN);
  const kind = { Variable: "variable", Constraint: "constraint" }[column.role] ?? "objective";
  const range = column.labels.length ? [0, column.labels.length - 1] : extent(values);
  const title = column.name + ({ Minimize: " ↓", Maximize: " ↑" }[column.role] ?? "");
  const logged = Float64Array.from(column.logged, value => value ?? NaN);
  return { ...column, values, logged, kind, range, title, log: column.log && range[0] > 0 };
});
const [variables, objectives, constraints] =
  ["variable", "objective", "constraint"].map(kind => columns.filter(column => column.kind === kind));
objectives.forEach((column, index) => column.reference = data.reference[index]);
const hasReference = data.reference.length > 0;
const referenceRows = (data.reference[0] ?? []).map((_, row) => row);

// Menus and tables with thousands of columns would help nobody. The download has them all.
const mostListed = 200;
const listed = [...objectives, ...variables.slice(0, mostListed), ...constraints.slice(0, mostListed)];

// One front is shaded by its first objective, so that a design can be followed from view to view.
const palette = several ? fronts.map(front => front.colour) : ramp;
const shadeOf = several ? frontOf : allRows.map(row =>
  Math.min(ramp.length - 1, Math.floor(shareOf(objectives[0].values[row], objectives[0].range) * ramp.length)));

const plotRange = column => column.plotRange ??= padded(rangeWithLog(column, extent(column.reference ?? [], column.range)));
const axisTitle = column =>
  shorten(column.name, 50) + ({ Minimize: " (minimize)", Maximize: " (maximize)" }[column.role] ?? "");

function cellText(column, row) {
  const value = column.values[row];
  return Number.isNaN(value) ? "" : column.labels[value] ?? numberText(value);
}

const state = {
  filters: new Map(),
  hiddenFronts: new Set(),
  selected: allRows,
  excluded: [],
  picked: knees[0] ?? allRows[0],
  hovered: undefined,
};

// A view subscribes to "selection", "pick", "hover" or "layout", and is drawn at most once a frame.
const subscribers = [];
const pending = new Set();
const subscribe = (topics, draw) => subscribers.push({ topics, draw });

function announce(topic) {
  if (pending.size === 0) requestAnimationFrame(drawViews);
  pending.add(topic);
}

function drawViews() {
  const topics = new Set(pending);
  pending.clear();
  if (topics.has("selection")) applyFilters();
  for (const subscriber of subscribers) {
    if (subscriber.topics.some(topic => topics.has(topic))) subscriber.draw();
  }
}

function applyFilters() {
  const filters = [...state.filters].map(([column, [low, high]]) => ({ values: column.values, low, high }));
  state.selected = [];
  state.excluded = [];
  for (const row of allRows) {
    if (state.hiddenFronts.has(frontOf[row])) continue;
    const passes = filters.every(({ values, low, high }) => values[row] >= low && values[row] <= high);
    (passes ? state.selected : state.excluded).push(row);
  }
}

function setFilter(column, range) {
  if (range) state.filters.set(column, extent(range));
  else state.filters.delete(column);
  announce("selection");
}

// Rounds a dragged range to what the drag can resolve, so that the filter shown is the filter applied.
function brush(column, range) {
  const [low, high] = extent(range);
  const unit = 10 ** Math.floor(Math.log10((column.log ? Math.min(Math.abs(low), high - low) : high - low) / 100));
  const round = value => unit > 0 && Number.isFinite(value / unit) && Number.isFinite(unit)
    ? Number((Math.round(value / unit) * unit).toPrecision(15)) : value;
  setFilter(column, column.labels.length ? [low, high] : [round(low), round(high)]);
}

function pick(row) {
  state.picked = row;
  announce("pick");
}

function hover(row) {
  state.hovered = row;
  announce("hover");
}

const visibleKnees = () => knees.filter(row => !state.hiddenFronts.has(frontOf[row]));
const pickedApartFromKnees = () => state.picked === undefined || knees.includes(state.picked) ? [] : [state.picked];

// Plotted points carry their row as custom data.
function followPointer(plot) {
  const rowOf = event => event.points[0]?.customdata;
  plot.on("plotly_hover", event => hover(rowOf(event)));
  plot.on("plotly_unhover", () => hover(undefined));
  plot.on("plotly_click", event => rowOf(event) !== undefined && rowOf(event) !== state.picked && pick(rowOf(event)));
}

// Reports a drag over a node as two corners, in shares of its box from the bottom left. A click reports nothing.
function onDrag(node, report) {
  node.addEventListener("pointerdown", down => {
    if (down.button !== 0) return;
    const box = node.getBoundingClientRect();
    const shares = event => [(event.clientX - box.left) / box.width, (box.bottom - event.clientY) / box.height]
      .map(share => Math.min(1, Math.max(0, share)));
    let moved = false;
    node.setPointerCapture(down.pointerId);
    node.onpointermove = event => {
      moved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 3;
      if (moved) report(shares(down), shares(event));
    };
    node.onlostpointercapture = () => {
      node.onpointermove = null;
      if (!moved) report();
    };
  });
}
