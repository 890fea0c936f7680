import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { move, remove, textsOf, write } from "../testing/workspace";
import { HISTORY_LIMITS, dropOldVersions } from "./history";
import { replayJournals, writeJournal } from "./journal";
import { emptyTheBrowser, localStorageOf, openTab } from "./testing/tab";

beforeEach(emptyTheBrowser);

// Nothing is saved unless a test flushes or moves the clock.
beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const stored = async () => textsOf((await openTab()).workspace);

async function tabWith(...texts: string[]) {
  const tab = await openTab();
  for (const text of texts) {
    tab.workspace.apply([write("c/a", text)]);
    await tab.autosave.flush();
  }
  return tab;
}

test("steady typing does not put the saving off", async () => {
  const { workspace, autosave } = await openTab();
  for (let count = 1; count <= 4; count++) {
    workspace.apply([write("c/a", "x".repeat(count))], "typing");
    expect(autosave.state.saved).toBe(false);
    vi.advanceTimersByTime(100);
  }
  await autosave.refresh();
  expect([autosave.state.saved, await stored()]).toEqual([true, { "c/a": "xxxx" }]);
});

test("a write that fails midway stores none of it, and is tried again", async () => {
  const { workspace, autosave } = await tabWith("old");
  const put = Reflect.get(IDBObjectStore.prototype, "put");
  const failing = vi
    .spyOn(IDBObjectStore.prototype, "put")
    .mockImplementation(function (value, key) {
      if (key === "c/b") throw new DOMException("Full.", "QuotaExceededError");
      return put.call(this, value, key);
    });
  workspace.apply([write("c/a", "new"), write("c/b", "new")]);
  await autosave.flush();
  expect(autosave.state).toMatchObject({ saved: false, failure: { name: "QuotaExceededError" } });
  expect(await stored()).toEqual({ "c/a": "old" });

  failing.mockRestore();
  vi.advanceTimersByTime(5000);
  await autosave.refresh();
  expect(autosave.state).toMatchObject({ saved: true, failure: undefined });
  expect(await stored()).toEqual({ "c/a": "new", "c/b": "new" });
});

describe("two tabs", () => {
  test.each([
    ["mine", "second", "replaced: first"],
    ["theirs", "first", "set-aside: second"],
  ] as const)("settle a clash by keeping %s", async (keep, kept, remembered) => {
    const [first, second] = [await tabWith("base"), await openTab()];
    first.workspace.apply([write("c/a", "first")]);
    second.workspace.apply([write("c/a", "second"), write("c/b", "b")]);
    await first.autosave.flush();
    await second.autosave.refresh();
    await second.autosave.flush();
    expect(await stored()).toEqual({ "c/a": "first" });

    await second.autosave.state.conflicts[0].settle(keep);
    await first.autosave.refresh();
    const expected = { "c/a": kept, "c/b": "b" };
    expect([textsOf(first.workspace), textsOf(second.workspace)]).toEqual([expected, expected]);
    expect((await first.history("c/a"))[0]).toBe(remembered);
  });

  test("clash over a deletion, but not over the same change", async () => {
    const [first, second] = [await tabWith("base"), await openTab()];
    for (const { workspace, autosave } of [first, second]) {
      workspace.apply([write("c/a", "same")]);
      await autosave.flush();
    }
    expect(second.autosave.state.saved).toBe(true);
    second.workspace.apply([write("c/a", "edited")]);
    await second.autosave.flush();
    first.workspace.apply([{ kind: "remove", path: "c/a" }]);
    await first.autosave.flush();
    expect(first.autosave.state.conflicts).toMatchObject([{ path: "c/a" }]);
  });
});

describe("history", () => {
  test("keeps a version for each minute of typing, follows a move, and outlives a deletion", async () => {
    const { workspace, autosave, history } = await tabWith("0");
    for (const text of ["1", "2", "3"]) {
      workspace.apply([write("c/a", text)], "typing");
      await autosave.flush();
      vi.advanceTimersByTime(40_000);
    }
    workspace.apply([{ kind: "move", path: "c/a", to: "c/b" }]);
    await autosave.flush();
    workspace.apply([{ kind: "remove", path: "c/b" }]);
    await autosave.flush();
    expect(await history("c/b")).toEqual(["deleted: 3", "edited: 2", "edited: 0"]);
    expect(await history("c/a")).toEqual([]);
  });

  test.each(["disk", "operation", "undo"] as const)(
    "keeps a text that came by %s, however soon it is typed over",
    async (cause) => {
      const { workspace, autosave, history } = await tabWith("base");
      workspace.apply([write("c/a", "typed")], "typing");
      workspace.apply([write("c/a", "came")], cause);
      workspace.apply([write("c/a", "over")], "typing");
      workspace.apply([write("c/a", "and over")], "typing");
      await autosave.flush();
      expect(await history("c/a")).toEqual(["edited: came", "replaced: typed", "edited: base"]);
    },
  );

  test("keeps what a file held before it was edited and moved at once", async () => {
    const { workspace, autosave, history } = await tabWith("old name");
    workspace.apply([write("c/a", "new name"), move("c/a", "c/b")]);
    await autosave.flush();
    expect(await history("c/b")).toEqual(["replaced: old name"]);
  });

  test("keeps both pasts when a file takes the name of a deleted one", async () => {
    const { workspace, autosave, history } = await tabWith("a1");
    for (const changes of [
      [write("c/b", "b1")],
      [write("c/a", "a2"), write("c/b", "b2")],
      [remove("c/b")],
      [move("c/a", "c/b")],
    ]) {
      workspace.apply(changes);
      await autosave.flush();
    }
    expect((await history("c/b")).sort()).toEqual(["deleted: b2", "replaced: a1", "replaced: b1"]);
  });

  test("says when a full store has no room for it", async () => {
    const { workspace, autosave } = await tabWith("old");
    const put = Reflect.get(IDBObjectStore.prototype, "put");
    vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (value, key) {
      if (this.name === "history") throw new DOMException("Full.", "QuotaExceededError");
      return put.call(this, value, key);
    });
    workspace.apply([write("c/a", "new")]);
    await autosave.flush();
    expect(autosave.state).toMatchObject({ saved: true, historyFull: true });
  });

  test("is bounded in number and in age", async () => {
    const { database, history } = await tabWith(...Array.from({ length: 40 }, (_, at) => `${at}`));
    await dropOldVersions(database);
    const versions = await history("c/a");
    expect([versions.length, versions[0]]).toEqual([HISTORY_LIMITS.versions, "replaced: 38"]);
    vi.setSystemTime(Date.now() + (HISTORY_LIMITS.days + 1) * 86_400_000);
    await dropOldVersions(database);
    expect(await history("c/a")).toEqual([]);
  });
});

describe("the journal", () => {
  async function closeWith(text: string) {
    const closing = await tabWith("base");
    const storage = localStorageOf();
    closing.workspace.apply([write("c/a", text)], "typing");
    expect(writeJournal(storage, closing.autosave)).toBe(true);
    return storage;
  }

  test("hands unsaved work to the next page", async () => {
    const storage = await closeWith("last words");
    await replayJournals(storage, (await openTab()).autosave);
    expect([await stored(), storage.length]).toEqual([{ "c/a": "last words" }, 0]);
  });

  test("does not overwrite what another tab has written since", async () => {
    const storage = await closeWith("last words");
    await tabWith("newer");
    const { autosave } = await openTab();
    await replayJournals(storage, autosave);
    expect(autosave.state.conflicts).toHaveLength(1);
    expect([await stored(), storage.length]).toEqual([{ "c/a": "newer" }, 1]);
  });

  test("says when the work does not fit", async () => {
    const { workspace, autosave } = await openTab();
    workspace.apply([write("c/a", "x".repeat(5_000_000))]);
    expect(writeJournal(localStorageOf(), autosave)).toBe(false);
  });
});
