import fc from "fast-check";
import { expect, test } from "vitest";
import { Project } from "../../capsule/project";
import { MOBILE_EN, MOBILE_KO, fixtureFiles, manifest } from "../../capsule/testing/fixture";
import { walk } from "../../syntax/entry";
import { fixFaults } from "../testing/fix-faults";

const HELLO = Object.entries(
  import.meta.glob<string>("../../../public/samples/hello/**/*.{bxb,js}", {
    query: "?raw",
    import: "default",
    eager: true,
  }),
).map(([path, text]) => [path.slice("../../../public/samples/hello/".length), text] as const);

const TWO_LANGUAGES = [
  ...fixtureFiles(`
//- capsule.bxb
${manifest(
  `capsule-imports { import (viv.self) { as (self) version (99.0.0) } }
  permissions { device-location-access library-permission (self:profile) }`,
  [MOBILE_EN.id, "bixby-watch-en-US", MOBILE_KO.id],
)}
//- models/Kind.model.bxb
enum (Kind) {
  symbol (Green)
  symbol (Black)
}
//- models/Cups.model.bxb
integer (Cups)
//- models/Tea.model.bxb
structure (Tea) {
  property (kind) { type (Kind) min (Required) max (One) }
  property (buyer) { type (self.Profile) }
}
//- models/FindTea.model.bxb
action (FindTea) {
  type (Search)
  collect { input (kind) { type (Kind) } input (cups) { type (Cups) } }
  output (Tea)
}
//- code/FindTea.js
export default ({ kind, cups }) => ({ kind });
//- resources/base/endpoints.bxb
endpoints { action-endpoints {
  action-endpoint (FindTea) { accepted-inputs (kind, cups) local-endpoint (FindTea.js) }
} }
//- resources/base/Tea.view.bxb
result-view {
  match: Tea (tea)
  message { macro (Found) { param (tea) { expression (tea) } } }
  render { layout { section { content { paragraph ("Steep #{value(tea.kind)} with care") } } } }
}
//- resources/en/Found.macro.bxb
macro-def (Found) { params { param (tea) { type (Tea) } } content { template ("Here is #{value(tea.kind)}") } }
//- resources/ko/Found.macro.bxb
macro-def (Found) { params { param (tea) { type (Tea) } } content { template ("#{value(tea.kind)} 입니다") } }
//- resources/en/Kind.vocab.bxb
vocab (Kind) { "Green" { "green" } "Black" { "black" } }
//- resources/ko/Kind.vocab.bxb
vocab (Kind) { "Green" { "녹차" } "Black" { "홍차" } }
//- resources/en/a.training.bxb
train (t-1) { utterance ("[g:Tea] (two)[v:Cups:2] cups of (green)[v:Kind:Green]") }
//- resources/ko/b.training.bxb
train (t-2) { utterance ("[g:Tea] (녹차)[v:Kind:Green] 찾아줘") }
`),
];

/** These fixes have text checked that was not before, where a second fault may have been hiding. */
const REVEALS =
  /^(?:misplaced-\w+|unknown-(?:folder|device|key|concept)|missing-endpoint): .* adds (?!syntax)/;

const FOLDERS = ["", "old/", "models/", "resources/base/", "resources/misc/", "resources/en_US/"];

const fault = fc.record({
  kind: fc.constantFrom("misspell", "misspell", "drop", "repeat", "move", "copy", "remove"),
  file: fc.nat(),
  place: fc.nat(),
});

function plant(project, { kind, file, place }) {
  const paths = project.paths();
  const { path, text, entries } = project.file(paths[file % paths.length]);
  const pick = (items) => items[place % items.length];
  if (kind === "misspell") {
    const word = pick([...text.matchAll(/[A-Za-z]{4,}/g)]);
    if (word) project.edit(path, [{ start: word.index + 2, end: word.index + 3, text: "" }]);
  } else if (kind === "drop" || kind === "repeat") {
    const { start = 0, end = 0 } = pick([...walk(entries)]) ?? {};
    const copies = kind === "drop" ? [] : [text.slice(start, end), text.slice(start, end)];
    project.edit(path, [{ start, end, text: copies.join("\n") }]);
  } else if (path !== "capsule.bxb") {
    if (kind !== "copy") project.remove(path);
    if (kind !== "remove") project.write(pick(FOLDERS) + path.split("/").at(-1), text);
  }
}

test.each([
  ["the first sample", HELLO],
  ["a capsule in two languages", TWO_LANGUAGES],
])("in %s with faults, every fix mends its fault and breaks nothing", (_, files) => {
  let tried = 0;
  const property = fc.property(fc.array(fault, { minLength: 1, maxLength: 3 }), (faults) => {
    const project = new Project(files);
    for (const each of faults) plant(project, each);
    const outcomes = [...fixFaults(project)];
    tried += outcomes.length;
    const isExcused = (outcome) => faults.length > 1 && REVEALS.test(outcome);
    expect(outcomes.filter((outcome) => outcome && !isExcused(outcome))).toEqual([]);
  });
  fc.assert(property, { seed: 13, numRuns: 150 });
  expect(tried).toBeGreaterThan(50);
});
