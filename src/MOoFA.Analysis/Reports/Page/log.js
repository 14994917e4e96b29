// The logged evaluations, which the plots draw behind the front. Each column has their values as "logged".

const loggedFronts = fronts.filter(front => front.story?.log);
const logStatuses = loggedFronts.flatMap(front => front.story.log.statuses);
const logFrontOf = loggedFronts.flatMap(front => front.story.log.statuses.map(() => fronts.indexOf(front)));
const logKinds = [
  { status: "Feasible", colour: "#a9b3c1", symbol: "circle" },
  { status: "Infeasible", colour: "#e8a33d", symbol: "circle-open" },
  { status: "Failed", colour: "#d92d20", symbol: "x" },
].map(kind => ({ ...kind, shown: true, rows: logStatuses.flatMap((status, row) => status === kind.status ? [row] : []) }))
  .filter(kind => kind.rows.length > 0);

// A few wild evaluations must not squeeze the front into a corner, so an output's axis takes in only the nearer ones.
function rangeWithLog(column, [low, high]) {
  const sorted = column.logged.filter(Number.isFinite).sort();
  if (sorted.length === 0 || column.kind === "variable") return extent(sorted, [low, high]);
  const reach = high > low ? 1.5 * (high - low) : Infinity;
  const kept = sorted.slice(0.03 * sorted.length, Math.ceil(0.97 * sorted.length));
  return extent(kept.filter(value => value >= low - reach && value <= high + reach), [low, high]);
}

// For each status that is shown, the entries that have a value within each of the ranges.
const loggedWithin = (shown, ranges) => logKinds.map(kind => ({
  ...kind,
  rows: kind.rows.filter(row => kind.shown && !state.hiddenFronts.has(logFrontOf[row]) && shown.every((column, axis) =>
    column.logged[row] >= ranges[axis][0] && column.logged[row] <= ranges[axis][1])),
}));

function logLegend(swatch) {
  const total = loggedFronts.reduce((sum, front) => sum + front.story.log.total, 0);
  const title = total > logStatuses.length
      ? `${countText(logStatuses.length)} of ${countText(total)} evaluations:` : "Evaluations:";
  return logKinds.length === 0 ? [] : [element("span", {}, title), ...logKinds.map(kind => element("label", {
    title: kind.status === "Failed" ? "They have no objectives. Plot two variables to see where they lie." : "",
  }, element("input", {
    type: "checkbox",
    checked: true,
    onchange: event => {
      kind.shown = event.target.checked;
      announce("selection");
    },
  }), swatch(kind.colour), `${countText(kind.rows.length)} ${kind.status.toLowerCase()}`))];
}
