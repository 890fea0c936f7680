import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manifest } from "../capsule/testing/fixture";
import { FILE_FORMS } from "../workspace/testing/file-forms";
import { encodeText } from "../workspace/text-encoding";
import { readFolder } from "./read-folder";
import { fixtureFolder, runCli } from "./testing/run-cli";

const capsule = (phrase: string) => `//- capsule.bxb
${manifest()}
//- models/Tea.model.bxb
enum (Tea) {
  symbol (Green)
}
//- resources/en/Tea.vocab.bxb
// ${phrase}
vocab (Tea) {
  "Green" { "${phrase}" }
  "Blue" { "blue" }
}
`;

function savedAs(fixture: string, encode: (text: string) => Uint8Array) {
  const folder = fixtureFolder(fixture);
  for (const { diskPath } of readFolder(folder).files) {
    writeFileSync(diskPath, encode(readFileSync(diskPath, "utf8")));
  }
  return folder;
}

async function answers(folder: string, phrase: string, ...flags: string[]) {
  const checked = await runCli(["check", folder, "--json", ...flags]);
  const matched = await runCli(["match", folder, "--json", ...flags, phrase]);
  const { diagnostics } = checked.json()[0];
  return {
    errors: diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ code, line, column }) => [code, line, column]),
    symbols: matched.json()[0].vocabulary.map(({ symbol }) => symbol),
    notes: matched.errors,
  };
}

const RIGHT = { errors: [["unknown-vocab-symbol", 4, 3]], symbols: ["Green"], notes: [] };

const windows1252 = (text: string) =>
  encodeText({ text, encoding: "windows-1252", byteOrderMark: false })!;

test.each(Object.entries(FILE_FORMS))("reads a capsule saved as %s", async (_, encode) => {
  expect(await answers(savedAs(capsule("녹차"), encode), "녹차")).toEqual(RIGHT);
});

test("reads a capsule saved as Windows-1252", async () => {
  expect(await answers(savedAs(capsule("thé vert"), windows1252), "thé vert")).toEqual(RIGHT);
});

test("reads no-break spaces as spaces", async () => {
  const folder = savedAs(capsule("green tea"), (text) =>
    Buffer.from(text.replaceAll(" ", "\u00a0")),
  );
  expect(await answers(folder, "green tea")).toEqual(RIGHT);
});

test("names a file that two encodings fit, and takes the user's choice", async () => {
  const folder = savedAs(capsule("ÀÏ"), windows1252);
  const path = join(folder, "resources/en/Tea.vocab.bxb");
  expect(await answers(folder, "ÀÏ")).toMatchObject({
    symbols: [],
    notes: [`note: read '${path}' as CP949; pass --encoding windows-1252 if it is Windows-1252`],
  });
  expect(await answers(folder, "ÀÏ", "--encoding", "windows-1252")).toEqual(RIGHT);
});

test("reads UTF-8 with a stray byte as UTF-8, and says so", async () => {
  const folder = fixtureFolder(capsule("녹차"));
  appendFileSync(join(folder, "resources/en/Tea.vocab.bxb"), Buffer.from("// caf\xe9", "latin1"));
  const notes = [expect.stringContaining("as UTF-8; pass --encoding")];
  expect(await answers(folder, "녹차")).toEqual({ ...RIGHT, notes });
});
