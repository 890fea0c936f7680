import type { Delta } from "../changes";
import { isFolderPath } from "../paths";
import type { Cause } from "../workspace";
import type { WorkspaceFile } from "../workspace-file";
import type { Replaced, Write } from "./file-store";

export type UnsavedWrite = Omit<Write, "stamp">;

/** What the store lacks: each changed path's content, and the contents that it has replaced. */
export class Unsaved {
  readonly writes = new Map<string, UnsavedWrite>();
  /** The contents that were typed in this tab. */
  private readonly typed = new WeakSet<WorkspaceFile>();

  note(deltas: readonly Delta[], cause: Cause): void {
    const byPath = new Map(deltas.map((delta) => [delta.path, delta]));
    const sources = new Set(deltas.map(({ movedFrom }) => movedFrom));
    const noted = deltas.map(({ path, before, after, movedFrom }): UnsavedWrite => {
      // What a file held before goes where the file goes.
      const own = sources.has(path) ? [] : this.replacedAt(path, before, after, cause);
      const source = byPath.get(movedFrom ?? "");
      const brought = source ? this.replacedAt(source.path, source.before, after, cause) : [];
      const origin = this.writes.get(movedFrom ?? path)?.movedFrom ?? movedFrom;
      return {
        path,
        file: after,
        movedFrom: sources.has(path) || origin === path ? undefined : origin,
        replaced: [...own, ...brought],
      };
    });
    for (const write of noted) {
      this.writes.set(write.path, write);
      if (write.file && cause === "typing") this.typed.add(write.file);
    }
  }

  /** Forgets what has been stored, but not what has happened to its paths meanwhile. */
  markStored(stored: readonly UnsavedWrite[]): void {
    const kept = new Set(stored.flatMap(({ replaced = [] }) => replaced));
    const files = new Map(stored.map(({ path, file }) => [path, file]));
    for (const [path, write] of this.writes) {
      const replaced = write.replaced?.filter((version) => !kept.has(version)) ?? [];
      const isStored = files.has(path) && files.get(path) === write.file && replaced.length === 0;
      if (isStored) this.writes.delete(path);
      else this.writes.set(path, { ...write, replaced });
    }
  }

  private replacedAt(
    path: string,
    before: WorkspaceFile | undefined,
    after: WorkspaceFile | undefined,
    cause: Cause,
  ): readonly Replaced[] {
    const earlier = this.writes.get(path)?.replaced ?? [];
    if (!before || before === after || isFolderPath(path)) return earlier;
    if (cause !== "typing") {
      return [...earlier, { file: before, reason: after ? "replaced" : "deleted" }];
    }
    const midTyping = this.typed.has(before);
    if (midTyping && earlier.length > 0) return earlier;
    return [...earlier, { file: before, reason: "edited", midTyping }];
  }
}
