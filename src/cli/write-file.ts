import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { reasonOf } from "./system-error";
import { UsageError } from "./verb";

type Content = string | Uint8Array;

const OWNER_MAY_WRITE = 0o200;
const PERMISSION_BITS = 0o7777;

export class WriteError extends UsageError {
  constructor(
    diskPath: string,
    readonly reason: string,
  ) {
    super(`cannot write '${diskPath}': ${reason}`);
  }
}

/** See `writeFiles`. */
export function writeFile(diskPath: string, content: Content): void {
  writeFiles([[diskPath, content]]);
}

/**
 * Writes files, and any folders above them, or throws a `WriteError`. Each is first written whole
 * beside its place, so a failure leaves every old content as it was. A file keeps its mode and the
 * links that lead to it, and a read-only one is refused.
 */
export function writeFiles(
  files: readonly (readonly [diskPath: string, content: Content])[],
): void {
  const temporaries: string[] = [];
  try {
    const commits = files.map(([diskPath, content]) => ({
      diskPath,
      commit: writing(diskPath, () => stage(diskPath, content, temporaries)),
    }));
    for (const { diskPath, commit } of commits) writing(diskPath, commit);
  } finally {
    for (const temporary of temporaries) fs.rmSync(temporary, { force: true });
  }
}

/** Returns the step that puts the content in its place. */
function stage(diskPath: string, content: Content, temporaries: string[]): () => void {
  const old = fs.statSync(diskPath, { throwIfNoEntry: false });
  // A pipe or a device cannot be replaced, and has no content to lose.
  if (old && !old.isFile()) return () => fs.writeFileSync(diskPath, content);
  const target = old ? fs.realpathSync.native(diskPath) : diskPath;
  if (old && !(old.mode & OWNER_MAY_WRITE)) throw new Error("it is read-only");
  if (old) fs.accessSync(target, fs.constants.W_OK);

  fs.mkdirSync(dirname(target), { recursive: true });
  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  temporaries.push(temporary);
  fs.writeFileSync(temporary, content, { flag: "wx", mode: old?.mode, flush: true });
  if (old) copyOwnerAndMode(old, temporary);
  return () => fs.renameSync(temporary, target);
}

function copyOwnerAndMode({ uid, gid, mode }: fs.Stats, diskPath: string): void {
  const status = fs.statSync(diskPath);
  try {
    if (status.uid !== uid || status.gid !== gid) fs.chownSync(diskPath, uid, gid);
  } catch {
    // Only the superuser can give a file away. It then belongs to whoever saved it last.
  }
  // A new file's mode is cut down by the umask.
  if (status.mode !== mode) fs.chmodSync(diskPath, mode & PERMISSION_BITS);
}

function writing<Result>(diskPath: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new WriteError(diskPath, reasonOf(error));
  }
}
