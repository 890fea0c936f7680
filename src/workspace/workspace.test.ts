import { expect, test } from "vitest";
import { LIMITS } from "./limits";
import { freeTopFolder } from "./paths";
import { move, textsOf, workspaceOf, write } from "./testing/workspace";

const FILES = { "c/a.txt": "a", "c/sub/b.txt": "b", "c/sub2/__proto__": "p" };

test("moves and removes a folder, but not one whose name starts alike", () => {
  const workspace = workspaceOf(FILES);
  workspace.apply([move("c/sub/", "c/new/deep/")]);
  expect(textsOf(workspace)).toEqual({
    "c/a.txt": "a",
    "c/new/deep/b.txt": "b",
    "c/sub2/__proto__": "p",
  });
  workspace.apply([{ kind: "remove", path: "c/new/" }]);
  expect([...workspace.files.keys()]).toEqual(["c/a.txt", "c/sub2/__proto__"]);
});

test.each([
  [move("c/a.txt", "c/sub/b.txt"), "already a file or folder named 'b.txt'"],
  [move("c/a.txt", "c/sub"), "already a file or folder named 'sub'"],
  [write("c/a.txt/inner", ""), "already a file or folder named 'a.txt'"],
  [move("c/sub/", "c/sub/inner/"), "cannot go into itself"],
  [
    { kind: "create", path: "c/a.txt", text: "" } as const,
    "already a file or folder named 'a.txt'",
  ],
  [write("c/../x", ""), "leads outside"],
  [write("c//x", ""), "not a valid file name"],
  [write(`c/${"d/".repeat(LIMITS.folderDepth)}x`, ""), "folders deep"],
  [write("c/big.bxb", " ".repeat(LIMITS.textBytes + 1)), "limit of 10 MB"],
  [{ kind: "edit", path: "c/none", edits: [] } as const, "no text file"],
])("refuses change %#, and then makes none of the others", (change, message) => {
  const workspace = workspaceOf(FILES);
  expect(() => workspace.apply([write("c/first.txt", ""), change])).toThrow(message);
  expect(textsOf(workspace)).toEqual(FILES);
});

test("a new top-level folder takes no name that exists, and none with a colon", () => {
  expect(freeTopFolder("tea", ["tea/", "tea-2/"])).toBe("tea-3/");
  expect(freeTopFolder("built-in:", [])).toBe("built-in-/");
  expect(freeTopFolder("..", [])).toBe("capsule/");
});
