import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixtureFolder, runCli } from "./testing/run-cli";
import { writeFile, writeFiles } from "./write-file";

function folderWith(fixture) {
  const folder = fixtureFolder(fixture);
  const at = (path) => join(folder, path);
  return { folder, at, read: (path) => fs.readFileSync(at(path), "utf8") };
}

test("keeps a file's mode, whatever the umask, and a link to it", () => {
  const { at, read } = folderWith("//- a\nold");
  fs.chmodSync(at("a"), 0o777);
  fs.symlinkSync("a", at("link"));
  writeFile(at("link"), "new");
  expect([read("a"), fs.statSync(at("a")).mode & 0o777, fs.readlinkSync(at("link"))]).toEqual([
    "new",
    0o777,
    "a",
  ]);
});

test("writes none of several files if one is read-only, and leaves nothing behind", () => {
  const { folder, at, read } = folderWith("//- a\nold\n//- b\nold\n");
  fs.chmodSync(at("b"), 0o444);
  const files = ["a", "b"].map((name) => [at(name), "new"] as const);
  expect(() => writeFiles(files)).toThrow("it is read-only");
  expect([read("a"), fs.readdirSync(folder).sort()]).toEqual(["old\n", ["a", "b", "capsule.bxb"]]);
});

test("format goes on past a file that it cannot write, and ends with 2", async () => {
  const { folder, at, read } = folderWith("//- models/A.bxb\nname(A)\n//- models/B.bxb\nname(B)\n");
  fs.chmodSync(at("models/A.bxb"), 0o444);
  const { status, errors, json } = await runCli(["format", folder, "--json"]);
  expect([status, errors]).toEqual([
    2,
    [`error: cannot write '${at("models/A.bxb")}': it is read-only`],
  ]);
  expect([read("models/A.bxb"), read("models/B.bxb")]).toEqual(["name(A)\n", "name (B)\n"]);
  expect(json()[0].changed).not.toContain("models/A.bxb");
});
