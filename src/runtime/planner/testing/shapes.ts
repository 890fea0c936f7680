// Capsules of the shapes that real ones have, with any number of filters, all given in one utterance.

const range = (size: number) => Array.from({ length: size }, (_, index) => index);
const inputs = (indexes: number[], rest = "", prefix = "F") =>
  indexes.map((index) => `input (f${index}) { type (${prefix}${index}) ${rest} }`).join(" ");
const action = (name: string, collected: string, output: string) =>
  `action (${name}) { type (Search) collect { ${collected} } output (${output}) }`;

/** The filters, and a structure that has each as a property. */
function basis(size: number, goal: string, ...models: string[]) {
  const properties = range(size).map((index) => `property (f${index}) { type (F${index}) }`);
  const tags = range(size).map((index) => `(x${index})[v:F${index}]`);
  return {
    models: [
      ...range(size).map((index) => `name (F${index})`),
      `structure (Seed) { ${properties.join(" ")} }`,
      "structure (Pot) { property (seed) { type (Seed) } } text (Box)",
      ...models,
    ].join("\n"),
    aligned: `[g:${goal}] ${tags.join(" ")}`,
  };
}

function oneSearch(size: number) {
  const find = action("FindSeed", inputs(range(size)), "Seed");
  return { ...basis(size, "Seed", find), actions: ["FindSeed"] };
}

function aSearchAmongOthers(size: number) {
  const others = range(size).map((index) =>
    action(`By${index}`, inputs(range(size).slice(index, index + 3)), "Seed"),
  );
  const find = action("FindSeed", inputs(range(size), "min (Required)"), "Seed");
  return { ...basis(size, "Seed", ...others, find), actions: ["FindSeed"] };
}

function twoSearchesAndAnOrder(size: number) {
  const third = Math.floor(size / 3);
  const seeds = action("FindSeed", inputs(range(size).slice(0, -third)), "Seed");
  const pots = action("FindPot", inputs(range(size).slice(third, -1)), "Pot");
  const parts =
    "input (seed) { type (Seed) min (Required) } input (pot) { type (Pot) min (Required) }";
  const order = action("Order", `${parts} ${inputs([size - 1])}`, "Box");
  return { ...basis(size, "Order", seeds, pots, order), actions: ["FindSeed", "FindPot", "Order"] };
}

function aSearchByRoles(size: number) {
  const roles = range(size).map((index) => `name (R${index}) { role-of (F${index}) }`);
  const find = action("FindSeed", inputs(range(size), "", "R"), "Seed");
  return { ...basis(size, "Seed", ...roles, find), actions: ["FindSeed"] };
}

function aSearchWithConstructors(size: number) {
  const builders = range(size).map(
    (index) => `name (R${index}) ${action(`Build${index}`, inputs([index]), `R${index}`)}`,
  );
  const find = action("FindSeed", inputs(range(size), "", "R"), "Seed");
  const actions = [...range(size).map((index) => `Build${index}`), "FindSeed"];
  return { ...basis(size, "Seed", ...builders, find), actions };
}

export const SHAPES = [
  oneSearch,
  aSearchAmongOthers,
  twoSearchesAndAnOrder,
  aSearchByRoles,
  aSearchWithConstructors,
];

/** Far more filters than places for them, and any fits any place: no choice is better than another. */
export function tangle(size: number) {
  const kinds = range(size).map((index) => `name (K${index}) { extends (F0) }`);
  const places = range(size / 2).map((index) => `input (f${index}) { type (F0) }`);
  const tags = range(size).map((index) => `(x${index})[v:K${index}]`);
  const { models } = basis(1, "Box", ...kinds, action("Pack", places.join(" "), "Box"));
  return { models, aligned: `[g:Box] ${tags.join(" ")}` };
}
