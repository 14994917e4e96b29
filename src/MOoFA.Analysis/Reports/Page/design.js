// The values of one design: the one under the pointer, or else the one picked, which at first is the knee.

// Vectors that are a permutation in every design. They are told by their values, since a CSV file does not say.
function findOrders() {
  const vectors = new Map();
  for (const column of variables) {
    const [, name, index] = /^(.*)\[(\d+)\]$/s.exec(column.name) ?? [];
    if (name === undefined || column.labels.length) continue;
    if (!vectors.has(name)) vectors.set(name, []);
    if (vectors.get(name).length === Number(index)) vectors.get(name).push(column);
  }
  const isOrder = (elements, row) => {
    const items = new Set(elements.map(column => column.values[row]));
    return elements.every((_, item) => items.has(item));
  };
  return [...vectors].filter(([, elements]) => elements.length > 2 && allRows.every(row => isOrder(elements, row)));
}

function createDesignCard() {
  const orderOf = new Map(findOrders().flatMap(([name, elements]) =>
    elements.map(column => [column, { name, elements }])));
  const entries = row => listed.flatMap(column => {
    const order = orderOf.get(column);
    if (!order) return cellText(column, row) === "" ? [] : [[column.kind, column.title, cellText(column, row)]];
    return column === order.elements[0]
      ? [["variable order", order.name, order.elements.map(item => item.values[row]).join(", ")]] : [];
  });
  byId("to-knee").onclick = () => pick(knees[0]);
  subscribe(["pick", "hover"], () => {
    const row = state.hovered ?? state.picked;
    byId("to-knee").hidden = knees.length === 0 || knees.includes(state.picked);
    if (row === undefined) return;
    const front = fronts[frontOf[row]];
    byId("design-title").textContent = (knees.includes(row) ? "Knee" : `Design ${countText(row - front.start + 1)}`)
      + (several ? ` of ${shorten(front.label, 24)}` : "");
    byId("design").replaceChildren(...entries(row).map(([className, title, text]) =>
      element("tr", { className }, element("th", {}, title), element("td", {}, text))));
  });
}
