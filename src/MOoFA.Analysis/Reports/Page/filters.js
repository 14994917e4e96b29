// The bar that counts the selection, and lets each filter be read, typed or removed.

function createFilterBar() {
  const chips = new Map();
  const menu = byId("add-filter");
  menu.append(new Option("Add a filter…"), ...listed.map(column => new Option(column.name)));
  menu.onchange = () => {
    const column = listed[menu.selectedIndex - 1];
    menu.selectedIndex = 0;
    setFilter(column, state.filters.get(column) ?? column.range);
  };
  byId("clear").onclick = clearFilters;

  subscribe(["selection"], () => {
    byId("count").textContent = `${countText(state.selected.length)} of ${countText(allRows.length)} designs`;
    byId("clear").hidden = state.filters.size === 0;
    for (const [column, chip] of chips) {
      if (state.filters.has(column)) continue;
      chip.node.remove();
      chips.delete(column);
    }
    for (const [column, range] of state.filters) {
      if (!chips.has(column)) chips.set(column, createChip(column));
      chips.get(column).show(range);
    }
  });
}

function clearFilters() {
  state.filters.clear();
  announce("selection");
}

function createChip(column) {
  const isText = column.labels.length > 0;
  const ends = ["from", "to"].map((end, index) => {
    const field = isText
      ? element("select", {}, ...column.labels.slice(0, 1000).map((label, value) => new Option(label, value)))
      : element("input", { inputMode: "decimal" });
    field.ariaLabel = `${column.name} ${end}`;
    field.onchange = () => {
      const range = [...state.filters.get(column)];
      const typed = field.value.trim() === "" ? column.range[index] : Number(field.value);
      if (Number.isFinite(typed)) range[index] = typed;
      setFilter(column, range);
    };
    return field;
  });
  const remove = element("button", { ariaLabel: `Remove the filter on ${column.name}` }, "✕");
  remove.onclick = () => setFilter(column);
  const node = element("span", { className: "chip" }, shorten(column.name, 30), " ", ends[0], " to ", ends[1], remove);
  byId("chips").append(node);

  const show = ([low, high]) => {
    ends[0].value = isText ? Math.max(0, Math.ceil(low)) : numberText(low, 8);
    ends[1].value = isText ? Math.min(column.range[1], Math.floor(high)) : numberText(high, 8);
  };
  return { node, show };
}
