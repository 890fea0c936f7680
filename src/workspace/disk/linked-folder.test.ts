import fc from "fast-check";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { readFolder } from "../../cli/read-folder";
import { folderDisk } from "../../cli/server/folder-disk";
import { fixtureFolder } from "../../cli/testing/run-cli";
import { Refusal } from "../limits";
import { isFolderPath } from "../paths";
import { writeJournal } from "../storage/journal";
import { emptyTheBrowser, localStorageOf } from "../storage/testing/tab";
import { move, remove, write } from "../testing/workspace";
import { FOLDER, openLinkedPage } from "./testing/linked-page";

// Nothing is saved unless a test says so.
beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => void vi.useRealTimers());

const PATHS = ["a", "b", "c", "sub/a", "sub/d", "other/a"];

/** Each text is `FILE:VERSION`, where `FILE` stays the same through edits and moves. */
const fileOf = (text) => text.split(":")[0];

/** A user, a disk and a browser, with a record of what the user has agreed to lose. */
async function startWorld() {
  emptyTheBrowser();
  const root = fs.realpathSync(fixtureFolder("//- capsule.bxb\n"));
  fs.rmSync(join(root, "capsule.bxb"));
  const [disk, journals] = [folderDisk(root), localStorageOf()];
  const [givenUp, owedToHistory, typed] = [new Set(), new Set(), new Set()];
  let count = 0;
  let page;
  let onlyTypingIsUnsaved = true;

  const textAfter = (old) => `${old ? fileOf(old) : ++count}:${++count}`;
  const onDisk = () =>
    new Map(readFolder(root).files.map(({ path, read }) => [path, String(read())]));
  const inPage = () =>
    new Map(
      [...page.workspace.files.keys()]
        .filter((path) => path.startsWith(FOLDER) && !isFolderPath(path))
        .map((path) => [path.slice(FOLDER.length), page.workspace.text(path)]),
    );

  function note(deltas, cause) {
    if (cause !== "typing") onlyTypingIsUnsaved = false;
    const moved = new Set(deltas.map(({ movedFrom }) => movedFrom));
    const isClosed = !page.workspace.topFolders().includes(FOLDER);
    for (const { path, before, after } of deltas.filter(({ path }) => !isFolderPath(path))) {
      const old = before?.textAt(path);
      if (cause === "typing") typed.add(after.textAt(path));
      // Of typing over one's own typing, history keeps a version a minute.
      const isStillTyping = cause === "typing" && typed.has(old);
      const isMovedAsIs = deltas.some((delta) => delta.after === before);
      if (old && !isStillTyping && !isMovedAsIs) owedToHistory.add(old);
      const isDeleted = !after && !moved.has(path) && ["operation", "redo"].includes(cause);
      if (isDeleted && !isClosed) givenUp.add(fileOf(old));
    }
  }

  async function load() {
    page = await openLinkedPage(disk, journals);
    page.workspace.subscribe(note);
  }

  function refusable(work) {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }

  function perform(...changes) {
    const { workspace, operations } = page;
    if (!workspace.topFolders().includes(FOLDER)) return;
    refusable(() => operations.perform({ title: "", changes, revision: workspace.revision }));
  }

  function take(direction, path) {
    const { operations } = page;
    const next = path
      ? operations.nextInFile(direction, path)
      : operations.nextInFolder(direction, FOLDER);
    if (next) refusable(() => operations.take(direction, next));
  }

  /** Runs work that may write to the disk, and checks what has left it. */
  async function guarded(work) {
    const before = onDisk();
    const result = await work();
    const now = onDisk();
    const after = [...now.values()];
    for (const [path, text] of before) {
      if (!after.includes(text) && !typed.has(text)) owedToHistory.add(text);
      const isThere = now.has(path) || after.some((other) => fileOf(other) === fileOf(text));
      expect(isThere || givenUp.has(fileOf(text)), `${text} has left the disk`).toBe(true);
    }
    return result;
  }

  async function synchronize(choice) {
    const report = await guarded(page.round);
    const [conflict] = report?.conflicts ?? [];
    if (conflict) {
      const loser = choice ? conflict.theirs : page.workspace.files.get(conflict.path);
      if (loser) givenUp.add(fileOf(loser.textAt(conflict.path)));
      await guarded(() => conflict.settle(choice ? "mine" : "theirs"));
    } else if (report?.removal) {
      if (choice) for (const path of report.removal.paths) givenUp.add(fileOf(onDisk().get(path)));
      await guarded(() => report.removal.settle(choice ? "remove" : "keep"));
    }
    return report;
  }

  const steps = {
    type({ path }) {
      const old = page.workspace.text(FOLDER + path);
      if (old) page.workspace.apply([write(FOLDER + path, textAfter(old))], "typing");
    },
    write: ({ path }) => perform(write(FOLDER + path, textAfter(inPage().get(path)))),
    delete: ({ path, choice }) => perform(remove(FOLDER + (choice ? "sub/" : path))),
    move: ({ path, other }) => perform(move(FOLDER + path, FOLDER + other)),
    moveFolder: ({ choice }) =>
      perform(move(`${FOLDER}sub/`, FOLDER + (choice ? "other/" : "new/"))),
    rename({ path, other }) {
      const edits = [...inPage()].map(([each, old]) => write(FOLDER + each, textAfter(old)));
      perform(...edits.slice(0, 3), move(FOLDER + path, FOLDER + other));
    },
    import: () =>
      page.workspace.apply([write(`${++count}/`, ""), write(`${count}/a`, textAfter())], "opening"),
    removeFromBrowser: () => perform(remove(FOLDER)),
    undo: ({ path, choice }) => take("undo", choice && FOLDER + path),
    redo: ({ path, choice }) => take("redo", choice && FOLDER + path),
    writeOutside({ path }) {
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      // Each text is longer than the last, as a file's time may not change between two writes.
      fs.writeFileSync(join(root, path), textAfter(onDisk().get(path)) + ".".repeat(count));
    },
    deleteOutside: ({ path }) => fs.rmSync(join(root, path), { force: true }),
    synchronize: ({ choice }) => synchronize(choice),
    async reload() {
      // All but typing is stored at once.
      if (!onlyTypingIsUnsaved) await page.autosave.flush();
      onlyTypingIsUnsaved = true;
      writeJournal(journals, page.autosave);
      page.database.close();
      await load();
    },
  };

  async function expectNothingLost() {
    await steps.reload();
    for (let round = 0; round < 12; round++) {
      const { conflicts, removal } = await synchronize(false);
      if (round > 0 && conflicts.length === 0 && !removal) break;
    }
    await page.round();
    expect(inPage()).toEqual(onDisk());
    await page.autosave.flush();
    const history = (await page.database.getAll("history")).map(({ bytes }) =>
      Buffer.from(bytes).toString(),
    );
    const kept = new Set([...history, ...onDisk().values()]);
    expect([...owedToHistory].filter((text) => !kept.has(text))).toEqual([]);
  }

  for (const path of ["a", "b", "sub/a"]) steps.writeOutside({ path });
  await load();
  await page.round();
  return { steps, expectNothingLost, onDisk, page: () => page };
}

const KINDS = `type write write delete move moveFolder rename import removeFromBrowser
  undo undo undo redo writeOutside writeOutside deleteOutside reload`.split(/\s+/);

const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  path: fc.constantFrom(...PATHS),
  other: fc.constantFrom(...PATHS),
  choice: fc.boolean(),
  thenSynchronize: fc.boolean(),
});

test("only what the user deletes leaves the disk, and every overwritten text is in history", async () => {
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 10, maxLength: 30 }),
    async (steps) => {
      const world = await startWorld();
      for (const each of steps) {
        await world.steps[each.kind](each);
        if (each.thenSynchronize) await world.steps.synchronize(each);
      }
      await world.expectNothingLost();
    },
  );
  await fc.assert(property, { seed: 13, numRuns: 100, unbiased: true });
});

test("undoing the removal of a folder from the browser links it to the disk again", async () => {
  const { steps, onDisk, page } = await startWorld();
  const before = onDisk();
  steps.removeFromBrowser();
  expect([await page().round(), await page().database.count("links")]).toEqual([undefined, 0]);
  expect(onDisk()).toEqual(before);
  steps.undo({});
  await page().round();
  expect(await page().database.count("links")).toBe(1);
  steps.type({ path: "a" });
  await steps.reload();
  await page().round();
  expect(onDisk().get("a")).toBe(page().workspace.text(`${FOLDER}a`));
  expect(onDisk().get("a")).not.toBe(before.get("a"));
});

test("a folder that takes the name of a removed one is not written to its disk", async () => {
  const { steps, onDisk, page } = await startWorld();
  const before = onDisk();
  steps.removeFromBrowser();
  page().workspace.apply([write(FOLDER, ""), write(`${FOLDER}a`, "imported")], "opening");
  await page().round();
  expect(onDisk()).toEqual(before);
});
