import type { SourceFile } from "../../capsule/source-file";
import { type Entry, child } from "../../syntax/entry";
import { quote } from "../../syntax/strings";
import type { Span, TextEdit } from "../../syntax/text";
import type { EditChange, Fix } from "../fix";

export function editChange(file: SourceFile, ...edits: TextEdit[]): EditChange {
  return { kind: "edit", path: file.path, edits };
}

export function editFix(title: string, file: SourceFile, ...edits: TextEdit[]): Fix {
  return { title, changes: [editChange(file, ...edits)] };
}

export function replaceFix(file: SourceFile, { start, end }: Span, text: string): Fix {
  return editFix(`Change to '${text}'`, file, { start, end, text });
}

/** Any text, written so that it reads back as the same value. */
export function valueText(text: string): string {
  return /^[\p{L}\p{N}_]+([ .:-]+[\p{L}\p{N}_]+)*$/u.test(text) ? text : quote(text);
}

/** `head { … }`, with each child on its own lines. */
export function blockText(head: string, ...inner: string[]): string {
  return `${head} {\n${indented(inner.join("\n"), "  ")}\n}`;
}

/** Removes an entry, and its line if nothing else stands there. */
export function removal(file: SourceFile, { start, end }: Span): TextEdit {
  const before = textBefore(file, start);
  const after = /^[ \t]*\n/.exec(file.text.slice(end, end + 200))?.[0];
  if (before.trim() || !after) return { start, end, text: "" };
  return { start: start - before.length, end: end + after.length, text: "" };
}

/** Puts text of several lines in an entry's place, at its indentation. */
export function replacement(file: SourceFile, { start, end }: Span, text: string): TextEdit {
  return { start, end, text: indented(text, indentAt(file, start)).trimStart() };
}

/** An entry's source, without the indentation of the place where it stands. */
export function outdented(file: SourceFile, { start, end }: Span): string {
  return file.text.slice(start, end).replaceAll(`\n${indentAt(file, start)}`, "\n");
}

/** Adds `text` at the end of the block that `keys` lead to from `parent`, making what is missing. */
export function addition(
  file: SourceFile,
  parent: Entry,
  keys: readonly string[],
  text: string,
): TextEdit {
  const [key, ...rest] = keys;
  const next = key === undefined ? undefined : child(parent, key);
  if (next) return addition(file, next, rest, text);

  const added = keys.reduceRight((inner, head) => blockText(head, inner), text);
  const indent = indentAt(file, parent.start);
  const lines = `\n${indented(added, `${indent}  `)}\n${indent}`;
  if (parent.block) {
    const end = parent.block.end - 1;
    const content = file.text.slice(parent.block.start, end).trimEnd();
    const isOneLine =
      content !== "{" &&
      !added.includes("\n") &&
      !file.text.slice(parent.start, end).includes("\n");
    const start = parent.block.start + content.length;
    const [whole, space] = [isOneLine ? ` ${added} ` : lines, file.text.slice(start, end)];
    // A pure insertion can be made together with others.
    const isSpaced = space === (isOneLine ? " " : `\n${indent}`);
    return isSpaced
      ? { start, end: start, text: whole.slice(0, -space.length) }
      : { start, end, text: whole };
  }
  // A bare key gets a block; the colon form becomes one.
  const [only] = parent.children;
  const kept = only ? `\n${indent}  ${file.text.slice(only.start, only.end)}` : "";
  const start = parent.value?.outer.end ?? parent.keySpan.end;
  return { start, end: parent.end, text: ` {${kept}${lines}}` };
}

function textBefore(file: SourceFile, offset: number): string {
  return file.text.slice(offset - file.lines.positionAt(offset).column + 1, offset);
}

function indentAt(file: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(textBefore(file, offset))?.[0] ?? "";
}

function indented(text: string, indent: string): string {
  return text.replace(/^(?=.)/gm, indent);
}
