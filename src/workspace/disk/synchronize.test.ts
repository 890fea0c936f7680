import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderDisk } from "../../cli/server/folder-disk";
import { fixtureFolder } from "../../cli/testing/run-cli";
import { invertDeltas } from "../changes";
import { LIMITS } from "../limits";
import { move, remove, workspaceOf, write } from "../testing/workspace";
import { Intentions } from "./intentions";
import { agreeOnTheirs, synchronize } from "./synchronize";

async function paired(prepare = (_at) => {}) {
  const root = fs.realpathSync(fixtureFolder("//- a.txt\nbase\n//- sub/b.txt\nb\n"));
  const at = (path) => join(root, path);
  prepare(at);
  const workspace = workspaceOf({ "c/": "" });
  const intentions = new Intentions("c/");
  workspace.subscribe((deltas, cause) => intentions.note(deltas, cause));
  const closed = new AbortController().signal;
  const pairing = {
    workspace,
    folder: "c/",
    disk: folderDisk(root),
    agreed: new Map(),
    intentions,
    closed,
  };
  const first = await synchronize(pairing);
  const onDisk = (path) => fs.existsSync(at(path)) && fs.readFileSync(at(path), "utf8");
  const modeOf = (path) => fs.statSync(at(path)).mode & 0o777;
  return { at, workspace, pairing, first, onDisk, modeOf };
}

test("carries edits, moves and deletions in both directions", async () => {
  const { at, workspace, pairing, onDisk } = await paired();
  workspace.apply([move("c/sub/", "c/moved/"), write("c/new.txt", "new")]);
  fs.writeFileSync(at("a.txt"), "outside");
  fs.rmSync(at("capsule.bxb"));
  expect((await synchronize(pairing)).conflicts).toEqual([]);
  expect(["moved/b.txt", "new.txt", "sub"].map(onDisk)).toEqual(["b\n", "new", false]);
  expect([workspace.text("c/a.txt"), workspace.files.has("c/capsule.bxb")]).toEqual([
    "outside",
    false,
  ]);
});

test.each([
  ["two edits", write("c/a.txt", "mine")],
  ["an edit and a deletion", remove("c/a.txt")],
])("touches neither side of %s until it is settled", async (_, change) => {
  const { at, workspace, pairing, onDisk } = await paired();
  workspace.apply([change]);
  const mine = workspace.text("c/a.txt");
  fs.writeFileSync(at("a.txt"), "theirs");
  const [conflict] = (await synchronize(pairing)).conflicts;
  expect([conflict.path, onDisk("a.txt"), workspace.text("c/a.txt")]).toEqual([
    "a.txt",
    "theirs",
    mine,
  ]);
  await agreeOnTheirs(pairing, conflict);
  expect([(await synchronize(pairing)).conflicts, onDisk("a.txt")]).toEqual([[], mine ?? false]);
});

test("a file that was only touched on disk is no conflict", async () => {
  const { at, workspace, pairing, onDisk } = await paired();
  fs.rmSync(at("a.txt"));
  fs.writeFileSync(at("a.txt"), "base\n");
  workspace.apply([write("c/a.txt", "mine")]);
  expect([(await synchronize(pairing)).conflicts, onDisk("a.txt")]).toEqual([[], "mine"]);
});

test("typing during a round is not overwritten", async () => {
  const { at, workspace, pairing } = await paired();
  fs.writeFileSync(at("a.txt"), "theirs");
  const read = (path) => {
    workspace.apply([write("c/a.txt", "typed")]);
    return pairing.disk.read(path);
  };
  await synchronize({ ...pairing, disk: { ...pairing.disk, read } });
  expect(workspace.text("c/a.txt")).toBe("typed");
  expect((await synchronize(pairing)).conflicts).toHaveLength(1);
});

test.each(["undo", "store", "opening"] as const)(
  "what leaves by %s stays on disk until confirmed",
  async (cause) => {
    const { workspace, pairing, onDisk } = await paired();
    workspace.apply([remove("c/sub/"), remove("c/a.txt")], cause);
    const { unconfirmed } = await synchronize(pairing);
    expect([unconfirmed.sort(), onDisk("a.txt"), onDisk("sub/b.txt")]).toEqual([
      ["a.txt", "sub/b.txt"],
      "base\n",
      "b\n",
    ]);
    pairing.intentions.confirmDeletion(["sub/b.txt"]);
    expect([(await synchronize(pairing)).unconfirmed, onDisk("sub")]).toEqual([["a.txt"], false]);
  },
);

describe("a move", () => {
  test("keeps a file's mode, also with an edit, and takes node_modules along", async () => {
    const { workspace, pairing, onDisk, modeOf } = await paired((at) => {
      fs.chmodSync(at("a.txt"), 0o775);
      fs.mkdirSync(at("sub/node_modules"));
      fs.writeFileSync(at("sub/node_modules/x.js"), "x");
    });
    workspace.apply([write("c/a.txt", "edited"), move("c/a.txt", "c/z.txt")]);
    workspace.apply([move("c/sub/", "c/halfway/")]);
    workspace.apply([move("c/halfway/", "c/deep/moved/")]);
    expect((await synchronize(pairing)).unwritten.size).toBe(0);
    expect([onDisk("z.txt"), modeOf("z.txt")]).toEqual(["edited", 0o775]);
    expect(["deep/moved/node_modules/x.js", "sub"].map(onDisk)).toEqual(["x", false]);
  });

  test("that was made before a reload is known by its content", async () => {
    const { workspace, pairing, onDisk, modeOf } = await paired((at) =>
      fs.chmodSync(at("a.txt"), 0o755),
    );
    workspace.apply([move("c/a.txt", "c/z.txt")]);
    const { unconfirmed } = await synchronize({ ...pairing, intentions: new Intentions("c/") });
    expect([unconfirmed, onDisk("a.txt"), modeOf("z.txt")]).toEqual([[], false, 0o755]);
  });

  test.each(["x".repeat(300), "node_modules/a.txt"])(
    "that the disk refuses leaves the original %#",
    async (to) => {
      const { workspace, pairing, onDisk } = await paired();
      workspace.apply([move("c/a.txt", `c/${to}`)]);
      expect([...(await synchronize(pairing)).unwritten.keys()]).toEqual([to]);
      expect(onDisk("a.txt")).toBe("base\n");
      workspace.apply([move(`c/${to}`, "c/z.txt")]);
      await synchronize(pairing);
      expect(["a.txt", "z.txt"].map(onDisk)).toEqual([false, "base\n"]);
    },
  );
});

test("a deletion that is undone gives the mode back", async () => {
  const { workspace, pairing, modeOf } = await paired((at) => fs.chmodSync(at("a.txt"), 0o755));
  const deleted = workspace.apply([remove("c/a.txt")]);
  await synchronize(pairing);
  workspace.commit(invertDeltas(deleted), "undo");
  await synchronize(pairing);
  expect(modeOf("a.txt")).toBe(0o755);
});

test("what the user meant can be handed to the next page", async () => {
  const { workspace, pairing, onDisk } = await paired();
  workspace.apply([write("c/a.txt", "edited"), move("c/a.txt", "c/z.txt"), remove("c/sub/")]);
  const intentions = new Intentions("c/", JSON.parse(JSON.stringify(pairing.intentions.save())));
  expect((await synchronize({ ...pairing, intentions })).unconfirmed).toEqual([]);
  expect(["a.txt", "z.txt", "sub"].map(onDisk)).toEqual([false, "edited", false]);
});

test("a deleted folder that holds node_modules stays, and is named", async () => {
  const { workspace, pairing, onDisk } = await paired((at) => fs.mkdirSync(at("sub/node_modules")));
  workspace.apply([remove("c/sub/")]);
  expect([(await synchronize(pairing)).keptFolders, onDisk("sub/b.txt")]).toEqual([
    ["sub/"],
    false,
  ]);
});

test("deleting or moving a linked folder touches only the link", async () => {
  const { at, workspace, pairing, onDisk } = await paired((at) =>
    fs.symlinkSync("sub", at("link")),
  );
  workspace.apply([move("c/link/", "c/deep/link/")]);
  await synchronize(pairing);
  expect([fs.readlinkSync(at("deep/link")), onDisk("sub/b.txt")]).toEqual(["../sub", "b\n"]);
  workspace.apply([remove("c/deep/link/")]);
  expect((await synchronize(pairing)).unconfirmed).toEqual([]);
  expect([fs.readdirSync(at("deep")), onDisk("sub/b.txt")]).toEqual([[], "b\n"]);
});

describe("one bad file costs only itself", () => {
  test("a read-only one", async () => {
    const { at, workspace, pairing, onDisk } = await paired((at) =>
      fs.chmodSync(at("a.txt"), 0o444),
    );
    workspace.apply([write("c/a.txt", "mine"), write("c/sub/b.txt", "mine")]);
    expect((await synchronize(pairing)).unwritten.get("a.txt")).toContain("it is read-only");
    expect(["a.txt", "sub/b.txt"].map(onDisk)).toEqual(["base\n", "mine"]);
    fs.chmodSync(at("a.txt"), 0o644);
    expect([(await synchronize(pairing)).unwritten.size, onDisk("a.txt")]).toEqual([0, "mine"]);
  });

  test("a script that grows past the limit, which is neither dropped nor overwritten", async () => {
    const { at, workspace, pairing, onDisk } = await paired((at) =>
      fs.writeFileSync(at("a.js"), "small"),
    );
    fs.truncateSync(at("a.js"), LIMITS.textBytes + 1);
    workspace.apply([write("c/a.txt", "mine")]);
    expect([...(await synchronize(pairing)).skipped]).toEqual([
      ["a.js", "it is larger than the limit of 10 MB"],
    ]);
    expect([workspace.text("c/a.js"), onDisk("a.txt")]).toEqual(["small", "mine"]);
    workspace.apply([write("c/a.js", "typed")]);
    expect([...(await synchronize(pairing)).unwritten.keys()]).toEqual(["a.js"]);
    expect(fs.statSync(at("a.js")).size).toBe(LIMITS.textBytes + 1);
  });
});
