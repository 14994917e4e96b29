// Puts the page together.

function showFacts(front) {
  const details = new Map(front.details);
  const fact = (key, describe) => details.has(key) ? [describe(details.get(key))] : [];
  const summary = (several ? `${front.label}: ` : "") + [
    `${countText(front.count)} ${front.count === 1 ? "design" : "designs"}`,
    ...fact("algorithm", name => name),
    ...fact("evaluations", count => `${countText(count)} evaluations`),
    ...fact("failedEvaluations", count => count === "0" ? "" : `${countText(count)} failed`),
    ...fact("stopReason", reason => ({ Cancelled: "cancelled", Error: "ended by an error" })[reason]),
    ...fact("seed", seed => `seed ${seed}`),
  ].filter(Boolean).join(" · ");
  const all = front.details.map(([key, value]) => `${key}: ${value}`).join(" · ");
  byId("facts").append(all
    ? element("details", {}, element("summary", {}, summary), element("div", {}, all))
    : element("div", {}, summary));
  byId("facts").append(...(front.story?.notes ?? []).map(note => element("div", { className: "note" }, note)));
  if (!front.feasible) {
    byId("facts").append(element("p", { className: "warning" },
      `${front.label} has no feasible design. What is shown breaks the constraints least.`));
  }
}

function showLegend() {
  const swatch = (background, className = "") =>
    element("i", { className: `swatch ${className}`, style: background ? `background: ${background}` : "" });
  const toggle = (front, index) => element("label", {}, element("input", {
    type: "checkbox",
    checked: true,
    onchange: event => {
      state.hiddenFronts[event.target.checked ? "delete" : "add"](index);
      announce("selection");
    },
  }), swatch(front.colour), shorten(front.label, 40));
  byId("legend").append(
    ...(several ? fronts.map(toggle) : [element("span", {},
      swatch(`linear-gradient(to right, ${ramp})`, "ramp"), `Designs, by ${shorten(objectives[0].name, 40)}`)]),
    knees.length ? element("span", {}, swatch("", "knee"), "Knee") : "",
    hasReference ? element("span", {}, swatch(colours.reference), "Reference front") : "",
    ...logLegend(swatch));
}

function createFrontViews() {
  const unpaired = objectives.length > mostPaired ? `. The first ${mostPaired} objectives` : "";
  const views = [
    objectives.length === 3 && hasWebGl() && { id: "space", name: "3D", create: createSpace, hint: "Drag to turn" },
    objectives.length > 2 && { id: "pairs", name: "All pairs", create: createPairs, hint: "Drag a box to filter" + unpaired },
    { id: "scatter", name: "One pair", create: createScatter, hint: "Drag a box to filter, or click a design" },
  ].filter(Boolean);

  function show(chosen) {
    for (const id of ["space", "pairs", "scatter"]) byId(id).hidden = id !== chosen.id;
    for (const view of views) view.tab.ariaPressed = view === chosen;
    byId("axes").hidden = chosen.id !== "scatter";
    byId("front-hint").textContent = chosen.hint;
    announce("layout");
  }

  for (const view of views) {
    view.tab = element("button", { id: `${view.id}-tab`, onclick: () => show(view) }, view.name);
    byId("tabs").append(view.tab);
    view.create();
  }
  byId("tabs").hidden = views.length === 1;
  show(views[0]);
}

fronts.forEach(showFacts);
showFindings();
showLegend();
createFilterBar();
createFrontViews();
createParallel();
createConvergence();
createDesignCard();
createLimits();
createTable();
announce("selection");
announce("pick");
addEventListener("resize", () => announce("layout"));
