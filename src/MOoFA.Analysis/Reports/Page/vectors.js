// Orders, subsets and shares, which are read as a whole and not element by element.

// Orders and subsets are told by their values, since a CSV file does not say what they are.
function findVectors() {
  const byName = new Map();
  for (const column of variables) {
    const [, name, index] = /^(.*)\[(\d+)\]$/s.exec(column.name) ?? [];
    if (name === undefined) continue;
    if (!byName.has(name)) byName.set(name, []);
    if (byName.get(name).length === Number(index)) byName.get(name).push(column);
  }
  const isOrder = (elements, row) => {
    const items = new Set(elements.map(column => column.values[row]));
    return elements.every((_, item) => items.has(item));
  };
  const formOf = elements =>
    elements.length < 3 ? undefined
    : elements.every(column => column.labels.join() === "false,true") ? "subset"
    : elements.some(column => column.labels.length) ? undefined
    : fronts.some(front => front.limits.get(elements[0].name)?.hasSum)
      ? elements.every(column => column.range[0] >= 0) ? "shares" : undefined
    : allRows.every(row => isOrder(elements, row)) ? "order" : undefined;
  return [...byName].map(([name, elements]) =>
    ({ name, title: name, kind: "variable", elements, form: formOf(elements) })).filter(vector => vector.form);
}

const vectorOf = new Map(findVectors().flatMap(vector => vector.elements.map(column => [column, vector])));

// The columns, with each such vector standing once in place of its elements.
const gathered = list => [...new Set(list.map(column => vectorOf.get(column) ?? column))];
const entries = [...objectives, ...gathered(variables).slice(0, mostListed), ...constraints.slice(0, mostListed)];

// The elements that are not nothing, the largest first.
function partsOf(vector, row) {
  const parts = vector.elements.map((column, index) => ({ index, value: column.values[row] }));
  const total = parts.reduce((sum, part) => sum + part.value, 0);
  return parts.filter(part => part.value > 1e-9 * total).map(part => ({ ...part, share: part.value / total }))
    .sort((a, b) => b.value - a.value);
}

function entryText(entry, row) {
  if (!entry.elements) return cellText(entry, row);
  if (Number.isNaN(entry.elements[0].values[row])) return "";
  if (entry.form === "order") return entry.elements.map(column => column.values[row]).join(", ");
  const parts = partsOf(entry, row);
  return entry.form === "subset"
    ? `${parts.length} of ${entry.elements.length}${parts.length ? ": " : ""}${parts.map(part => part.index).join(", ")}`
    : parts.map(part => `[${part.index}] ${numberText(part.value, 3)}`).join(", ") || "none";
}

// Shares as one bar, with a piece for each element.
function shareBar(vector, row) {
  return element("div", { className: "shares" }, ...partsOf(vector, row).slice(0, mostListed).map(part => element("i", {
    title: `${vector.elements[part.index].name} = ${numberText(part.value)}`,
    style: `width: ${100 * part.share}%; background: ${distinct[part.index % distinct.length]}`,
  })));
}
