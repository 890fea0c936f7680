import { expect, test } from "vitest";
import { Operations } from "./operations";
import { move, remove, textsOf, workspaceOf, write } from "./testing/workspace";

const FILES = { "c/": "", "c/a.txt": "a", "c/b.txt": "b", "d/": "", "d/a.txt": "other" };

function open() {
  const workspace = workspaceOf(FILES);
  const operations = new Operations(workspace);
  const perform = (title, ...changes) =>
    operations.perform({ title, changes, revision: workspace.revision });
  const type = (path, text) => workspace.apply([write(path, text)], "typing");
  return { workspace, operations, perform, type };
}

const insert = (path, text) => ({ kind: "edit", path, edits: [{ start: 0, end: 0, text }] });

test("undoes and redoes an edit and a move together", () => {
  const { workspace, operations, perform } = open();
  const renamed = perform(
    "Renamed",
    insert("c/a.txt", "z"),
    move("c/a.txt", "c/z.txt"),
    write("c/b.txt", "z"),
  );
  const after = textsOf(workspace);
  expect(after).toMatchObject({ "c/z.txt": "za", "c/b.txt": "z" });
  expect(operations.nextInFile("undo", "c/z.txt")).toBe(renamed);
  operations.take("undo", renamed);
  expect(textsOf(workspace)).toEqual(FILES);
  expect(() => operations.take("undo", renamed)).toThrow("no longer a step");
  expect(operations.nextInFile("redo", "c/a.txt")).toBe(renamed);
  operations.take("redo", renamed);
  expect(textsOf(workspace)).toEqual(after);
});

test("refuses a proposal that is made twice", () => {
  const { workspace, operations } = open();
  const proposal = {
    title: "Fixed",
    changes: [insert("c/a.txt", "z")],
    revision: workspace.revision,
  };
  operations.perform(proposal);
  expect(() => operations.perform(proposal)).toThrow("The files have changed");
  expect(workspace.text("c/a.txt")).toBe("za");
});

test.each([
  ["its own file", "c/a.txt", true],
  ["a model of its folder", "c/b.bxb", true],
  ["a log of its folder", "c/server.log", false],
  ["a picture of its folder", "c/icon.png", false],
  ["an empty folder", "c/new/", false],
  ["another top-level folder", "d/a.bxb", false],
])("after a change to %s, a proposal is stale: %s %s", (_, path, isStale) => {
  const { workspace, operations } = open();
  const proposal = {
    title: "Fixed",
    changes: [insert("c/a.txt", "z")],
    revision: workspace.revision,
  };
  workspace.apply([write(path, "")], "disk");
  if (isStale) expect(() => operations.perform(proposal)).toThrow("The files have changed");
  else expect(operations.perform(proposal)).toBeDefined();
});

test("refuses an undo that would lose later typing, until that is undone", () => {
  const { workspace, operations, perform, type } = open();
  const fixed = perform("Fixed", write("c/a.txt", "fixed"), write("c/b.txt", "fixed"));
  type("c/b.txt", "fixed and more");
  expect(() => operations.take("undo", fixed)).toThrow("'b.txt' has changed since");
  expect(workspace.text("c/a.txt")).toBe("fixed");
  type("c/b.txt", "fixed");
  operations.take("undo", fixed);
  expect(textsOf(workspace)).toEqual(FILES);
});

test("a step in one file blocks neither the tree nor another file", () => {
  const { operations, perform, type } = open();
  const below = perform("Renamed", write("c/a.txt", "z"), write("c/new.txt", "z"));
  const above = perform("Formatted", write("c/b.txt", "formatted"));
  expect(operations.nextInFolder("undo", "c/")).toBe(above);
  expect(operations.nextInFile("undo", "c/a.txt")).toBe(below);
  type("c/b.txt", "typed");
  expect(operations.nextInFolder("undo", "c/")).toBe(below);
});

test("undoing in a new file does not take the file away", () => {
  const { operations, perform } = open();
  perform("Created", write("c/new.txt", "new"), write("c/a.txt", "uses it"));
  expect(operations.nextInFile("undo", "c/new.txt")).toBeUndefined();
});

test("a tree undoes only in its own folder, and brings back a removed one", () => {
  const { workspace, operations, perform } = open();
  const deleted = perform("Deleted", remove("d/a.txt"));
  expect(operations.nextInFolder("undo", "c/")).toBeUndefined();
  const removed = perform("Removed", remove("d/"));
  expect(() => operations.take("undo", deleted)).toThrow("'d' has changed since");
  expect(operations.nextInFolder("undo", "c/")).toBe(removed);
  operations.take("undo", removed);
  operations.take("undo", deleted);
  expect(textsOf(workspace)).toEqual(FILES);
});

test("a folder that is opened has nothing to undo, whatever had its name before", () => {
  const { workspace, operations, perform } = open();
  perform("Deleted", remove("d/a.txt"));
  perform("Removed", remove("d/"));
  workspace.apply([write("d/", ""), write("d/new.txt", "new")], "opening");
  expect(operations.nextInFolder("undo", "d/")).toBeUndefined();
});

test("an undo does not put a file where a folder now is", () => {
  const { workspace, operations, perform } = open();
  const deleted = perform("Deleted", remove("c/a.txt"));
  workspace.apply([write("c/a.txt/inner", "")], "disk");
  expect(() => operations.take("undo", deleted)).toThrow("already a file or folder");
});
