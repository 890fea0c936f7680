import { expect, test } from "vitest";
import { combineFixes } from "./combine";

const edit = (path, start, end) => ({ kind: "edit", path, edits: [{ start, end, text: "x" }] });
const fix = (...changes) => ({ title: "Fix", changes });

test("joins the edits of one file", () => {
  const [joined, ...others] = combineFixes([fix(edit("a", 0, 1)), fix(edit("a", 5, 6))]).changes;
  expect(joined).toMatchObject({ path: "a", edits: [{ start: 0 }, { start: 5 }] });
  expect(others).toEqual([]);
});

test("leaves out the whole of a fix that inserts where another does", () => {
  const fixes = [fix(edit("a", 3, 3)), fix(edit("b", 0, 1), edit("a", 3, 3))];
  expect(combineFixes(fixes)).toEqual({ changes: [edit("a", 3, 3)], complete: false });
});

test("creates a file once", () => {
  const create = (text) => ({ kind: "create", path: "a", text });
  expect(combineFixes([fix(create("one")), fix(create("two"))]).changes).toEqual([create("one")]);
});

test("puts independent insertions side by side, and makes the same repair once", () => {
  const insert = (text) => ({
    ...fix({ kind: "edit", path: "a", edits: [{ start: 3, end: 3, text }] }),
    independent: true,
  });
  const { changes, complete } = combineFixes([insert("x"), insert("y"), insert("x")]);
  expect([changes[0].edits.map(({ text }) => text), complete]).toEqual([["x", "y"], true]);
});

test("moves one file to a path, not two", () => {
  const move = (path) => ({ kind: "move", path, to: "c" });
  expect(combineFixes([fix(move("a")), fix(move("b"))]).changes).toEqual([move("a")]);
});
