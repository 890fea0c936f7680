import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { COMMAND } from "./support/serve";
import { Folder } from "./support/served-folder";

test.skip(process.platform !== "linux", "These need bash and /dev/full.");

function helloWithFailingStory(root: string) {
  cpSync("public/samples/hello", root, { recursive: true });
  const folder = new Folder(root);
  folder.write("code/Greet.js", 'export default () => "Go away";');
  return folder;
}

/** Runs a line of bash in which `ide` is the built command. */
function shell({ root }: Folder, line: string) {
  const script = `set -o pipefail; ide() { "$NODE" "$COMMAND" "$@"; }; ${line}`;
  const env = { ...process.env, NODE: process.execPath, COMMAND };
  return spawnSync("bash", ["-c", script], { cwd: root, env, encoding: "utf8" });
}

test("a reader that leaves, or a full output, hides no failure", () => {
  const folder = helloWithFailingStory(test.info().outputPath("hello"));
  expect(shell(folder, "ide test . --junit report.xml | true").status).toBe(1);
  expect(folder.read("report.xml")).toContain('failures="1"');
  expect(shell(folder, "ide match . < <(yes hello) | head -1")).toMatchObject({
    status: 0,
    stdout: "hello\n",
  });
  expect(shell(folder, "ide check . > /dev/full")).toMatchObject({
    status: 2,
    stderr: "error: cannot write to standard output: the disk is full\n",
  });
  expect(shell(folder, "ulimit -f 1; ide --help > help.txt").status).toBe(2);
});

test("a disk with no room leaves each file as it was", () => {
  const folder = helloWithFailingStory(test.info().outputPath("hello"));
  folder.write("models/Long.model.bxb", "name(Long)\n");
  const before = folder.texts();
  for (const verb of ["format .", "test . --update", "new . --file action --name Knock"]) {
    const { status, stderr } = shell(folder, `ulimit -f 0; ide ${verb}`);
    expect([status, stderr], verb).toEqual([
      2,
      expect.stringMatching(/^error: cannot write .*\n$/),
    ]);
    expect(folder.texts(), verb).toEqual(before);
  }
});
