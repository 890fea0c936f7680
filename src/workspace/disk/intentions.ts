import type { Delta } from "../changes";
import type { Cause } from "../workspace";

export const DELETED = Symbol("deleted");

/** Where the user has moved a path of the disk, or that they have deleted it. */
export type Intention = string | typeof DELETED;

/** As JSON, where `null` is a deletion. */
export type SavedIntentions = readonly (readonly [path: string, to: string | null])[];

/**
 * What the user has moved and deleted in a linked folder, until the disk has followed. A file leaves
 * the disk only on the strength of this, never just because the workspace lacks it.
 */
export class Intentions {
  private readonly byDiskPath = new Map<string, Intention>();
  private readonly steps: Map<string, Intention>[] = [];

  constructor(
    private readonly folder: string,
    saved: SavedIntentions = [],
  ) {
    for (const [path, to] of saved) this.byDiskPath.set(path, to ?? DELETED);
  }

  /** For the page that follows a reload. */
  save(): SavedIntentions {
    return [...this.pending()].map(([path, to]) => [path, to === DELETED ? null : to]);
  }

  note(deltas: readonly Delta[], cause: Cause): void {
    const step = new Map<string, Intention>();
    const inFolder = (path: string) => path.slice(this.folder.length);
    // An undo that takes a file away is no deletion: the user may not know what it takes.
    if (cause === "operation" || cause === "redo") {
      for (const { path, after } of deltas) if (!after) step.set(inFolder(path), DELETED);
    }
    for (const { path, movedFrom } of deltas) {
      if (movedFrom?.startsWith(this.folder)) step.set(inFolder(movedFrom), inFolder(path));
    }
    if (step.size > 0) this.steps.push(step);
  }

  /** The user has agreed that these paths, which count from the folder, leave the disk. Not during a round. */
  confirmDeletion(paths: readonly string[]): void {
    for (const path of paths) this.pending().set(path, DELETED);
  }

  /**
   * All that has been noted until now, by the path on disk. The caller deletes what it has carried
   * out. What is noted meanwhile waits for the next call.
   */
  pending(): Map<string, Intention> {
    const { byDiskPath } = this;
    for (const step of this.steps.splice(0)) {
      for (const [path, to] of byDiskPath) {
        if (to !== DELETED) byDiskPath.set(path, step.get(to) ?? to);
      }
      for (const [path, to] of step) if (!byDiskPath.has(path)) byDiskPath.set(path, to);
      for (const [path, to] of byDiskPath) if (path === to) byDiskPath.delete(path);
    }
    return byDiskPath;
  }
}
