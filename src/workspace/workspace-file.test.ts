import { expect, test } from "vitest";
import { FILE_FORMS } from "./testing/file-forms";
import { hex } from "./testing/workspace";
import { WorkspaceFile } from "./workspace-file";

const TEXT = 'vocab (Tea) {\n  "녹차"\n}\n';

test.each(Object.entries(FILE_FORMS))("reads %s, and an edit keeps that form", (_, save) => {
  const file = WorkspaceFile.ofBytes(save(TEXT));
  expect(file.textAt("a.bxb")).toBe(TEXT);
  const edited = TEXT.replace("}", '  "홍차"\n}');
  const typed = WorkspaceFile.ofText(edited, WorkspaceFile.ofText("halfway", file));
  expect(typed.bytes).toEqual(save(edited));
});

test.each([
  ["b3ecc2f7", "녹차", "euc-kr", undefined],
  ["8c63b9e6", "똠방", "euc-kr", undefined],
  ["636166e920939480", "café “”€", "windows-1252", undefined],
  ["6e69f16f", "niño", "windows-1252", undefined],
  ["c2f7", "차", "euc-kr", "windows-1252"],
])("reads the bytes %s as %j", (bytes, text, encoding, alternative) => {
  const file = WorkspaceFile.ofBytes(hex(bytes));
  expect([file.textAt("a"), file.format]).toMatchObject([text, { encoding, alternative }]);
});

test("a chosen encoding outlasts edits and storage", () => {
  const edited = WorkspaceFile.ofText("Â÷Â÷", WorkspaceFile.ofBytes(hex("c2f7"), "windows-1252"));
  expect(WorkspaceFile.ofBytes(edited.bytes, edited.chosenEncoding).textAt("a")).toBe("Â÷Â÷");
});

test("a character that the encoding lacks turns the file into UTF-8", () => {
  const edited = WorkspaceFile.ofText("café 🍵", WorkspaceFile.ofBytes(hex("636166e9")));
  expect(Buffer.from(edited.bytes).toString()).toBe("café 🍵");
  expect(edited.format?.encoding).toBe("utf-8");
});

test("lines that an edit leaves alone keep their own ends", () => {
  const mixed = WorkspaceFile.ofBytes(new TextEncoder().encode("a\nb\r\nc\r\nd\ne\r\n"));
  const edited = WorkspaceFile.ofText("a\nb\nnew\nc\nd\ne\n", mixed);
  expect(Buffer.from(edited.bytes).toString()).toBe("a\nb\r\nnew\r\nc\r\nd\ne\r\n");
});

test("a NUL does not make a capsule's own file binary", () => {
  const file = WorkspaceFile.ofBytes(hex("4142434400"));
  const texts = ["a.bxb", "a.js", "step.yaml", "._a.bxb", "a.bin"].map((path) => file.textAt(path));
  expect(texts).toEqual(["ABCD\0", "ABCD\0", "ABCD\0", undefined, undefined]);
});

test("a binary file has no text", () => {
  expect(WorkspaceFile.ofBytes(hex("41")).textAt("a.PNG")).toBeUndefined();
  expect(WorkspaceFile.ofBytes(hex("4100004200")).textAt("a.bin")).toBeUndefined();
});
