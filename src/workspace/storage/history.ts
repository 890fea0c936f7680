import type { WorkspaceFile } from "../workspace-file";
import {
  type Database,
  type StoredContent,
  type VersionReason,
  type WriteTransaction,
  fromStored,
} from "./database";

export const HISTORY_LIMITS = { versions: 30, days: 30 } as const;

/** While someone types, one version is kept for each stretch of this length. */
const TYPING_STRETCH_MILLISECONDS = 60_000;
const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;

export interface Version {
  /** When it stopped being the current one. */
  readonly time: number;
  readonly reason: VersionReason;
  readonly file?: WorkspaceFile;
}

function rangeOf(path: string): IDBKeyRange {
  return IDBKeyRange.bound([path, 0], [path, Infinity]);
}

/** Whether someone who keeps typing over their own text is owed another version. */
export async function isVersionDue(transaction: WriteTransaction, path: string): Promise<boolean> {
  const keys = await transaction.objectStore("history").getAllKeys(rangeOf(path));
  return Date.now() - (keys.at(-1)?.[1] ?? 0) >= TYPING_STRETCH_MILLISECONDS;
}

export async function keepVersion(
  transaction: WriteTransaction,
  path: string,
  reason: VersionReason,
  content: StoredContent,
): Promise<void> {
  const history = transaction.objectStore("history");
  const keys = await history.getAllKeys(rangeOf(path));
  const latest = keys.at(-1)?.[1] ?? 0;
  await history.put({ ...content, reason }, [path, Math.max(Date.now(), latest + 1)]);
  for (const key of keys.slice(0, 1 - HISTORY_LIMITS.versions)) await history.delete(key);
}

export async function moveVersions(transaction: WriteTransaction, from: string, to: string) {
  const history = transaction.objectStore("history");
  for await (const cursor of history.iterate(rangeOf(from))) {
    let time = cursor.key[1];
    // The new path may have a past of its own.
    while (await history.getKey([to, time])) time++;
    await history.put(cursor.value, [to, time]);
    await cursor.delete();
  }
}

/** Newest first. */
export async function versionsOf(database: Database, path: string): Promise<Version[]> {
  const versions: Version[] = [];
  const { store } = database.transaction("history");
  for await (const { key, value } of store.iterate(rangeOf(path), "prev")) {
    versions.push({ time: key[1], reason: value.reason, file: fromStored(value) });
  }
  return versions;
}

/** For each path that has a history, the time of its newest version. */
export async function latestVersionTimes(database: Database): Promise<Map<string, number>> {
  return new Map(await database.getAllKeys("history"));
}

export async function dropOldVersions(database: Database): Promise<void> {
  const oldest = Date.now() - HISTORY_LIMITS.days * DAY_MILLISECONDS;
  const keys = await database.getAllKeys("history");
  for (const key of keys) if (key[1] < oldest) await database.delete("history", key);
}
