import type { WorkspaceFile } from "../workspace-file";
import {
  type Database,
  type VersionReason,
  type WriteTransaction,
  fromStored,
  toStored,
} from "./database";
import { isVersionDue, keepVersion, moveVersions } from "./history";

/** A path as it is stored. Each write gives it a new stamp; a deleted one has none. */
export interface Stamped {
  readonly path: string;
  readonly file?: WorkspaceFile;
  readonly stamp?: string;
}

/** `stamp` is the one that the writer last saw. */
export interface Write extends Stamped {
  readonly movedFrom?: string;
  /** The contents that the path has had since it was last stored, oldest first. */
  readonly replaced?: readonly Replaced[];
}

export interface Replaced {
  readonly file: WorkspaceFile;
  readonly reason: VersionReason;
  /** Typing over one's own typing, of which a version is kept only now and then. */
  readonly midTyping?: boolean;
}

/** The paths whose stamps differ from the known ones, as they stood at one moment. */
export async function readChanges(
  database: Database,
  known: ReadonlyMap<string, string>,
): Promise<Stamped[]> {
  const transaction = database.transaction(["files", "stamps"]);
  const stamps = await transaction.objectStore("stamps").getAll();
  const present = new Set(stamps.map(({ path }) => path));
  const changed = stamps
    .filter(({ path, stamp }) => known.get(path) !== stamp)
    .map(async ({ path, stamp }) => {
      const file = fromStored(await transaction.objectStore("files").get(path));
      return { path, stamp, file };
    });
  const deleted = [...known.keys()].filter((path) => !present.has(path));
  return [...(await Promise.all(changed)), ...deleted.map((path) => ({ path }))];
}

/**
 * Writes all or nothing. If someone else has given any of the paths another content meanwhile,
 * nothing is written and their versions are returned.
 */
export function writeFiles(
  database: Database,
  writes: readonly Write[],
  { stamp, keepHistory }: { stamp: string; keepHistory: boolean },
): Promise<Stamped[]> {
  return inTransaction(database, async (transaction) => {
    const rivals = await Promise.all(writes.map((write) => findRival(transaction, write)));
    if (rivals.some(Boolean)) return rivals.filter((rival) => rival !== undefined);

    const [files, stamps] = [transaction.objectStore("files"), transaction.objectStore("stamps")];
    const gone = new Set(writes.filter(({ file }) => !file).map(({ path }) => path));
    async function write({ path, file, movedFrom, replaced = [] }: Write): Promise<unknown> {
      if (movedFrom && gone.has(movedFrom)) await moveVersions(transaction, movedFrom, path);
      for (const version of keepHistory ? replaced : []) {
        if (version.midTyping && !(await isVersionDue(transaction, path))) continue;
        await keepVersion(transaction, path, version.reason, toStored(version.file));
      }
      if (!file) return Promise.all([files.delete(path), stamps.delete(path)]);
      return Promise.all([files.put(toStored(file), path), stamps.put({ path, stamp })]);
    }
    await Promise.all(writes.map(write));
    return [];
  });
}

/** Keeps the losing side of a conflict in the path's history. */
export function setAside(database: Database, path: string, file: WorkspaceFile): Promise<void> {
  return inTransaction(database, (transaction) =>
    keepVersion(transaction, path, "set-aside", toStored(file)),
  );
}

async function findRival(
  transaction: WriteTransaction,
  write: Write,
): Promise<Stamped | undefined> {
  const { path } = write;
  const stamp = (await transaction.objectStore("stamps").get(path))?.stamp;
  if (stamp === write.stamp) return undefined;
  const file = fromStored(await transaction.objectStore("files").get(path));
  return file === write.file || file?.sameContent(write.file) ? undefined : { path, stamp, file };
}

/** Settles once the transaction is on disk. If `work` throws, none of it is kept. */
async function inTransaction<Result>(
  database: Database,
  work: (transaction: WriteTransaction) => Promise<Result>,
): Promise<Result> {
  const stores = ["files", "stamps", "history"] as const;
  const transaction = database.transaction([...stores], "readwrite", { durability: "strict" });
  try {
    return (await Promise.all([work(transaction), transaction.done]))[0];
  } catch (error) {
    // The transaction's own error names the cause; its requests only report the abort.
    const cause = transaction.error ?? error;
    if (!transaction.error) transaction.abort();
    throw cause;
  }
}
