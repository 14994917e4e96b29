// Each variable against its bounds, with its influences, and each constraint against its limit. With several fronts,
// those of the picked design's.

const mostRows = 40;

// Those that a finding names come first if there is no room for all, and then the most influential.
function chooseRows(list, story, weightOf = () => 0) {
  const kinds = new Map(story.findings.flatMap(finding => finding.names.map(name => [name, finding.kind])));
  const rows = list.map(entry => ({ entry, kind: kinds.get(entry.name) ?? kinds.get(entry.elements?.[0].name) }));
  const rank = row => (row.kind ? 1 : 0) + weightOf(row.entry);
  const kept = new Set(rows.map(row => [rank(row), row]).sort((a, b) => b[0] - a[0])
      .slice(0, mostRows).map(pair => pair[1]));
  return rows.filter(row => kept.has(row));
}

function fillCard(id, total, headings, rows) {
  byId(`${id}-card`).hidden = rows.length === 0;
  byId(`${id}-hint`).textContent = "The dot is the picked design"
    + (total > rows.length ? `. ${rows.length} of ${countText(total)} are shown` : "");
  const line = (tag, cells) => element("tr", {}, ...cells.map(cell => element(tag, {}, ...[cell].flat())));
  byId(id).replaceChildren(element("thead", {}, line("th", headings)),
    element("tbody", {}, ...rows.map(cells => line("td", cells))));
}

const rowName = ({ entry, kind }) => [shorten(entry.name, 40), kind ? findingBadge(kind) : ""];
const limitsOf = (front, column) =>
    column.labels?.length ? column.range : front.limits.get(column.name)?.range ?? [null, null];

function influenceBar(share) {
  return Number.isNaN(share) ? element("small", {}, "unknown") : element("div", { className: "influence" },
    element("i", { style: `width: ${100 * Math.min(1, share)}%` }), element("span", {}, `${Math.round(100 * share)}%`));
}

function showVariables(front, rows) {
  const summaries = new Map(front.story.variables.map(variable => [variable.name, variable]));
  const driven = summaries.size ? front.story.objectives.slice(0, mostPaired) : [];
  const sharesOf = entry => {
    const parts = summaries.has(entry.name) ? [entry] : entry.elements ?? [entry];
    return driven.map((_, k) => parts.reduce((sum, part) => sum + (summaries.get(part.name)?.influences[k] ?? NaN), 0));
  };
  const list = gathered(variables);
  const chosen = chooseRows(list, front.story, entry => Math.max(0, ...sharesOf(entry).filter(Number.isFinite)));
  fillCard("variables", list.length, [
    "", "Within its bounds", front.feasible ? `As ${shorten(objectives[0].name, 24)} rises` : "",
    ...driven.map(name => `Drives ${shorten(name, 16)}`),
  ], chosen.map(row => [
    element("span", { title: summaries.get(row.entry.name)?.message ?? "" }, ...rowName(row)),
    row.entry.form === "shares" ? shareBar(row.entry, state.picked)
      : row.entry.form ? element("small", {}, shorten(entryText(row.entry, state.picked), 56))
      : spreadStrip(row.entry, limitsOf(front, row.entry), rows),
    front.feasible ? courseStrip(row.entry, limitsOf(front, row.entry), rows) : "",
    ...sharesOf(row.entry).map(influenceBar),
  ]));
}

function limitText([lower, upper]) {
  return lower === null ? `at most ${numberText(upper ?? Infinity)}`
    : upper === null ? `at least ${numberText(lower)}` : `${numberText(lower)} to ${numberText(upper)}`;
}

function showConstraints(front, rows) {
  const known = constraints.filter(column => column.labels.length || front.limits.has(column.name));
  fillCard("constraints", known.length, [
    "", "Against its limit", front.feasible ? `As ${shorten(objectives[0].name, 24)} rises` : "", "Limit", "Picked design",
  ], chooseRows(known, front.story).map(row => {
    const { entry } = row, value = entry.values[state.picked];
    const limits = entry.labels.length ? [0.5, null] : limitsOf(front, entry);
    const excess = Math.max((limits[0] ?? -Infinity) - value, value - (limits[1] ?? Infinity));
    const text = Number.isNaN(value) ? "no value"
      : cellText(entry, state.picked) + (excess > 0 && !entry.labels.length ? `, misses by ${numberText(excess, 3)}` : "");
    return [
      rowName(row), spreadStrip(entry, limits, rows), front.feasible ? courseStrip(entry, limits, rows) : "",
      entry.labels.length ? "true" : limitText(limits),
      element("span", { className: excess <= 0 ? "" : "broken" }, text),
    ];
  }));
}

function createLimits() {
  // With no feasible design, the constraints are what there is to see.
  if (fronts.every(front => !front.feasible)) byId("views").prepend(byId("constraints-card"));
  subscribe(["selection", "pick"], () => {
    const front = fronts[frontOf[state.picked]];
    if (!front?.story) {
      byId("variables-card").hidden = byId("constraints-card").hidden = true;
      return;
    }

    const first = objectives[0].values;
    const own = state.selected.filter(row => fronts[frontOf[row]] === front).sort((a, b) => first[a] - first[b]);
    showVariables(front, evenly(own, 600));
    showConstraints(front, evenly(own, 600));
  });
}
