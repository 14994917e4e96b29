// The selection as a table, a page at a time, and as a CSV file like the library's own.

function createTable() {
  const pageSize = 12;
  const body = element("tbody", { onpointerleave: () => hover(undefined) });
  let rows = [], page = 0, sortColumn, sortSign = 1;

  const headings = entries.map(column => element("th", {}, element("button", {
    disabled: Boolean(column.elements),
    title: `Sort by ${column.name}`,
    onclick: () => {
      sortSign = column === sortColumn ? -sortSign : 1;
      sortColumn = column;
      headings.forEach((heading, index) =>
        heading.ariaSort = entries[index] !== column ? null : sortSign > 0 ? "ascending" : "descending");
      sort();
    },
  }, shorten(column.title, 30))));
  const lead = ["Design", ...(several ? ["Front"] : [])]
    .map(text => element("th", {}, element("button", { disabled: true }, text)));
  byId("designs").append(element("thead", {}, element("tr", {}, ...lead, ...headings)), body);

  function sort() {
    const keyOf = row => Number.isNaN(sortColumn.values[row]) ? Infinity : sortSign * sortColumn.values[row];
    rows = sortColumn ? [...state.selected].sort((a, b) => keyOf(a) - keyOf(b) || a - b) : state.selected;
    turnTo(0);
  }

  function turnTo(wanted) {
    page = wanted;
    const first = page * pageSize, shown = rows.slice(first, first + pageSize);
    body.replaceChildren(...shown.map(tableRow));
    byId("page").textContent = rows.length === 0
      ? "No design passes the filters"
      : `${countText(first + 1)} to ${countText(first + shown.length)} of ${countText(rows.length)}`;
    byId("previous").disabled = page === 0;
    byId("next").disabled = first + pageSize >= rows.length;
    byId("download").disabled = rows.length === 0;
  }

  byId("previous").onclick = () => turnTo(page - 1);
  byId("next").onclick = () => turnTo(page + 1);
  byId("download").onclick = () => download(rows);
  subscribe(["selection"], sort);
  subscribe(["pick"], () => turnTo(page));
}

function tableRow(row) {
  const front = fronts[frontOf[row]];
  const isKnee = knees.includes(row);
  return element("tr", {
    className: `${isKnee ? "knee" : ""} ${row === state.picked ? "picked" : ""}`,
    onclick: () => pick(row),
    onpointerenter: () => hover(row),
  },
  element("td", {}, (isKnee ? "knee " : "") + countText(row - front.start + 1)),
  ...(several ? [element("td", {}, shorten(front.label, 30))] : []),
  ...entries.map(entry => element("td", { className: entry.kind },
    entry.elements ? shorten(entryText(entry, row), 60) : cellText(entry, row))));
}

// Names and labels come already guarded against spreadsheet formulas.
function download(rows) {
  const quote = text => /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const exact = value => Number.isNaN(value) ? "" : Object.is(value, -0) ? "-0" : String(value);
  const line = (front, cells) => [...(several ? [front] : []), ...cells].map(quote).join(",") + "\n";
  const text = line("front", columns.map(column => column.csvName)) + rows.map(row => line(
    fronts[frontOf[row]].csvName + fronts[frontOf[row]].suffix,
    columns.map(column => column.csvLabels[column.values[row]] ?? exact(column.values[row])))).join("");

  // Excel needs a byte-order mark to read anything beyond ASCII.
  const file = new Blob([/[^\0-\x7f]/.test(text) ? "\ufeff" : "", text], { type: "text/csv" });
  const link = element("a", { href: URL.createObjectURL(file), download: "selection.csv" });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
