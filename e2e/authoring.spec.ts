import { unzipSync } from "fflate";
import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { GARDEN } from "./support/capsule";
import { expect } from "./support/fixtures";
import { COMMAND } from "./support/serve";
import { Folder, test } from "./support/served-folder";

const TRAINING = "resources/en/all.training.bxb";

test("a retyped tag gets its new value, and an example is replaced only knowingly", async ({
  serveFiles,
  page,
}) => {
  const example = (aligned: string) => `train (t-1) { utterance ("${aligned}") }\n`;
  const { ide, folder } = await serveFiles({
    ...GARDEN,
    "models/Count.model.bxb": "integer (Count)",
    [TRAINING]: example("[g:Flower] pick (two)[v:Count:2] small ones"),
  });
  await ide.command("Open the training examples");
  await page.locator(".example-row").getByRole("button").first().click();
  const dialog = page.getByRole("dialog");
  const words = dialog.getByLabel("What the user says");
  await words.evaluate((input: HTMLInputElement) => input.setSelectionRange(5, 8));
  await page.keyboard.type("six");
  await dialog.getByRole("button", { name: "Save" }).click();
  await expect
    .poll(() => folder.read(TRAINING))
    .toBe(example("[g:Flower] pick (six)[v:Count:6] small ones"));

  await page.getByRole("button", { name: "New example" }).first().click();
  await words.fill("Pick six small ones");
  await dialog.getByLabel("Goal").selectOption("Count");
  await expect(dialog).toContainText("These words are already an example of Flower");
  await dialog.getByRole("button", { name: "Replace the example" }).click();
  await expect.poll(() => folder.read(TRAINING)).toBe(example("[g:Count] Pick six small ones"));
});

test("Fix all adds every symbol in one step, and a template goes into the open file's capsule", async ({
  serveFiles,
  page,
}) => {
  const keys = Array.from({ length: 200 }, (_, index) => `Kind${index}`);
  const inside = (name: string) =>
    Object.entries(GARDEN).map(([path, text]) => [`${name}/${path}`, text]);
  const { ide, folder } = await serveFiles({
    ...Object.fromEntries([...inside("a"), ...inside("b")]),
    "a/resources/en/Flower.vocab.bxb": `vocab (Flower) {\n${keys.map((key) => `"${key}" { "${key}" }\n`).join("")}}`,
  });
  await page.getByRole("button", { name: "Quick fix" }).first().click();
  await page.getByRole("menuitem", { name: "Fix all 200 unknown-vocab-symbol problems" }).click();
  await expect(ide.notices).toContainText("Fixed 200 unknown-vocab-symbol problems");
  await expect
    .poll(() => folder.read("a/models/Flower.model.bxb")?.match(/Kind\d+/g))
    .toEqual(keys);
  await ide.notices.getByRole("button", { name: "Undo" }).click();
  await expect
    .poll(() => folder.read("a/models/Flower.model.bxb"))
    .toBe(GARDEN["models/Flower.model.bxb"]);

  await ide.openFile("b/notes.md");
  await expect(page.getByRole("button", { name: "Capsule: b" })).toBeVisible();
  await ide.command("New from a template");
  await page.getByRole("dialog").getByLabel("Name").fill("Knock");
  await expect(page.getByRole("list", { name: "Files" })).toContainText("code/Knock.js");
  await page.keyboard.press("Enter");
  await expect.poll(() => folder.read("b/code/Knock.js")).toBeDefined();
  await page.getByRole("tab", { name: "capsule.bxb" }).click();
  await expect(page.getByRole("button", { name: "Capsule: a" })).toBeVisible();
});

test("the exported showcase holds its library, and passes its stories", async ({
  ide,
  page,
}, info) => {
  const download = page.waitForEvent("download");
  await ide.command("Export as a zip");
  await expect(ide.notices).toContainText(
    "tea-house.zip also holds what tea-house imports: tea-club.",
  );
  const folder = new Folder(info.outputPath("unpacked"));
  for (const [path, bytes] of Object.entries(
    unzipSync(await readFile(await (await download).path())),
  )) {
    if (!path.endsWith("/")) folder.write(path, bytes);
  }
  const words = [COMMAND, "test", folder.root, "--json"];
  const { status, stdout } = spawnSync(process.execPath, words, { encoding: "utf8" });
  const loyalty = { path: "tea-house/resources/en/stories/Loyalty.story", status: "passed" };
  expect(JSON.parse(stdout).stories).toContainEqual(expect.objectContaining(loyalty));
  expect(status).toBe(0);
});
