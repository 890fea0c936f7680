import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { onTestFinished } from "vitest";
import { fixtureFiles } from "../../capsule/testing/fixture";
import { runProgram } from "../program";

/** Writes a fixture to a folder that lasts as long as the test. */
export function fixtureFolder(fixture: string) {
  const folder = mkdtempSync(join(tmpdir(), "capsule-ide-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, text] of fixtureFiles(fixture)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

export async function runCli(words: string[], stdin = "") {
  const output: string[] = [];
  const errors: string[] = [];
  const status = await runProgram(words, {
    stdin: Readable.from([stdin]),
    print: (text) => output.push(text),
    printError: (text) => errors.push(text),
    outputClosed: new AbortController().signal,
    colour: false,
  });
  const json = () => output.map((line) => JSON.parse(line));
  return { status, output: output.join("\n"), errors, json };
}
