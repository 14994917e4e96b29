// The values of one design: the one under the pointer, or else the one picked, which at first is the knee.

function designRow(entry, row) {
  const text = entryText(entry, row);
  return text === "" ? "" : element("tr", { className: `${entry.kind} ${entry.form ? `vector ${entry.form}` : ""}` },
    element("th", {}, entry.title), element("td", {}, entry.form === "shares" ? shareBar(entry, row) : "", text));
}

function createDesignCard() {
  byId("to-knee").onclick = () => pick(knees[0]);
  subscribe(["pick", "hover"], () => {
    const row = state.hovered ?? state.picked;
    byId("to-knee").hidden = knees.length === 0 || knees.includes(state.picked);
    if (row === undefined) return;
    const front = fronts[frontOf[row]];
    byId("design-title").textContent = (knees.includes(row) ? "Knee" : `Design ${countText(row - front.start + 1)}`)
      + (several ? ` of ${shorten(front.label, 24)}` : "");
    const measurements = front.story?.measurements[row - front.start];
    byId("design").replaceChildren(...entries.map(entry => designRow(entry, row)), measurements === undefined ? ""
      : element("tr", { className: "measured" }, element("th", {}, "Mean of"),
          element("td", {}, `${countText(measurements)} evaluations`)));
  });
}
