// What each run's explanation found, the gravest first.

const findingKinds = new Map([
  ["Unmet", ["Unmet", "grave"]], ["Failures", ["Failures", "grave"]], ["StillImproving", ["Still improving", "caution"]],
  ["NoTradeOff", ["No trade-off", "caution"]], ["OnBound", ["On a bound", "caution"]], ["Idle", ["Idle", "caution"]],
  ["Binding", ["Binding", "plain"]],
]);

function findingBadge(kind) {
  const [label, gravity] = findingKinds.get(kind) ?? [kind, "plain"];
  return element("b", { className: `badge ${gravity}` }, label);
}

function showFindings() {
  const mostOpen = 6;
  const items = fronts.filter(front => front.story?.explained).flatMap(front => {
    const item = (...content) => element("li", {}, content[0],
      element("span", {}, several ? `${shorten(front.label, 40)}: ` : "", content[1]));
    return front.story.findings.length
      ? front.story.findings.map(finding => item(findingBadge(finding.kind), finding.message))
      : [item(element("b", { className: "badge clean" }, "No findings"), "Nothing stands out in what the run saw.")];
  });
  byId("findings").hidden = items.length === 0;
  byId("findings").append(element("ul", {}, ...items.slice(0, mostOpen)), items.length <= mostOpen ? "" : element(
    "details", {}, element("summary", {}, `${countText(items.length - mostOpen)} more`),
    element("ul", {}, ...items.slice(mostOpen, 1000))));
}
