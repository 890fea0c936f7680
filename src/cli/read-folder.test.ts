import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manifest } from "../capsule/testing/fixture";
import { POUR_TWO, STORY, says, shopFixture, storyFixture } from "../stories/testing/fixture";
import { LIMITS } from "../workspace/limits";
import { readFolder } from "./read-folder";
import { fixtureFolder, runCli } from "./testing/run-cli";

const STEERING = /[\p{Cc}\u202e]/u;

test("follows the links that stay inside, and names the others", () => {
  const base = fixtureFolder(
    `//- tea/capsule.bxb\n${manifest()}//- tea/en/a.bxb\n//- outside/b.bxb\n`,
  );
  const links = {
    "en-GB": "en",
    "copy.bxb": "en/a.bxb",
    "en/up": "..",
    far: "../outside",
    gone: "none",
  };
  for (const [path, target] of Object.entries(links))
    fs.symlinkSync(target, join(base, "tea", path));
  const { files, skipped } = readFolder(join(base, "tea"));
  expect(files.map(({ path }) => path).sort()).toEqual([
    "capsule.bxb",
    "copy.bxb",
    "en-GB/a.bxb",
    "en/a.bxb",
  ]);
  expect(Object.fromEntries(skipped.map(({ path, reason }) => [path, reason]))).toEqual({
    far: "it is a link that leads outside the folder, or into a skipped one",
    gone: "it is a link that leads nowhere",
    "en/up": "it is a link to a folder that holds it",
    "en-GB/up": "it is a link to a folder that holds it",
  });
});

// Other systems refuse such a name.
test.runIf(process.platform === "linux")("a name in CP949 costs only its own file", async () => {
  const folder = fixtureFolder("//- models/A.model.bxb\nname (A) { extends (B) }\n");
  fs.writeFileSync(
    Buffer.concat([Buffer.from(`${folder}/`), Buffer.from("b3ecc2f72e747874", "hex")]),
    "",
  );
  const { errors, json } = await runCli(["check", folder, "--json"]);
  expect(json()[0].diagnostics.map(({ code }) => code)).toContain("unknown-concept");
  expect(errors).toEqual([
    `warning: skipped '${folder}/녹차.txt': its name is not in UTF-8, so rename it`,
  ]);
});

test.each(["check", "format", "test"])(
  "%s names a source file that is too large, and fails",
  async (verb) => {
    const folder = fixtureFolder("//- models/Big.bxb\n");
    fs.truncateSync(join(folder, "models/Big.bxb"), LIMITS.textBytes + 1);
    const { status, json } = await runCli([verb, folder, "--json"]);
    const skipped = [{ file: "models/Big.bxb", reason: "it is larger than the limit of 10 MB" }];
    expect([status, json()[0].skipped]).toEqual([1, skipped]);
  },
);

test("no name steers the terminal, in a warning, an error or JSON", async () => {
  const name = "a\u001b[31m\u009b\u202e\nb";
  const folder = fixtureFolder("");
  fs.mkdirSync(join(folder, "models"));
  fs.writeFileSync(join(folder, `models/${name}.bxb`), "}");
  fs.writeFileSync(join(folder, `${name}.js`), Buffer.alloc(LIMITS.textBytes + 1));
  for (const words of [
    [folder],
    [folder, "--json"],
    [folder, "--github"],
    [name],
    [folder, `--${name}`],
  ]) {
    const { output, errors } = await runCli(["check", ...words]);
    expect(errors).toHaveLength(1);
    expect(errors[0] + output.replaceAll("\n", "")).not.toMatch(STEERING);
  }
  const [{ diagnostics }] = (await runCli(["check", folder, "--json"])).json();
  expect(diagnostics.map(({ file }) => file)).toContain(`models/${name}.bxb`);
});

test("a NUL in a model is a syntax error, and the model is still read", async () => {
  const folder = fixtureFolder("//- models/A.bxb\nname (A) { extends (B) }\n\0\n");
  const [{ diagnostics }] = (await runCli(["check", folder, "--json"])).json();
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(errors.map(({ code, line }) => [code, line])).toEqual([
    ["unknown-concept", 1],
    ["syntax", 2],
  ]);
  expect(errors[1].message).toContain("NUL");
});

const failingStory = () =>
  fixtureFolder(shopFixture("return 'cold'", storyFixture([[POUR_TWO, says("Poured hot.")]])));

test("a failing story still fails with a NUL in any of its files, or with one emptied", async () => {
  const paths = readFolder(failingStory()).files.filter(({ path }) => path.startsWith(STORY));
  expect(paths.length).toBeGreaterThan(3);
  for (const { path } of paths) {
    for (const damage of [(text) => `${text}\0`, (text) => "\0".repeat(text.length), () => ""]) {
      const folder = failingStory();
      fs.writeFileSync(join(folder, path), damage(fs.readFileSync(join(folder, path), "utf8")));
      expect((await runCli(["test", folder])).status, path).toBe(1);
    }
  }
});

test("a story fails if one of its files is skipped", async () => {
  const folder = failingStory();
  const listing = join(folder, STORY, "steps/s0/assertions.yaml");
  fs.rmSync(listing);
  fs.symlinkSync("nowhere", listing);
  const [{ stories }] = (await runCli(["test", folder, "--json"])).json();
  expect(stories).toMatchObject([
    { status: "failed", reason: expect.stringContaining("leads nowhere") },
  ]);
});

test.each([
  ["resources/en/stories", 1],
  ["Visit.story", 1],
  ["models/extra", 1],
  ["cache", 0],
])("with %s linked to a folder outside, test ends with %i and reports it", async (path, status) => {
  const folder = fixtureFolder("//- models/a.txt\n//- resources/en/a.txt\n");
  fs.symlinkSync(join(fixtureFolder("//- inner/a.txt\n"), "inner"), join(folder, path));
  const report = join(folder, "report.xml");
  expect((await runCli(["test", folder, "--junit", report])).status).toBe(status);
  expect(fs.readFileSync(report, "utf8")).toContain(`failures="${status}"`);
});
