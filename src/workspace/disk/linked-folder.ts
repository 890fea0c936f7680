import type { Delta } from "../changes";
import type { Conflict } from "../conflict";
import { isWithin } from "../paths";
import type { Autosave } from "../storage/autosave";
import type { Database, DiskLink } from "../storage/database";
import { setAside } from "../storage/file-store";
import type { Cause, Workspace } from "../workspace";
import type { Disk } from "./disk";
import { Intentions, type SavedIntentions } from "./intentions";
import type { Difference } from "./round";
import { type Outcome, type Pairing, agreeOnTheirs, pull, synchronize } from "./synchronize";

/** Files that the workspace lacks, though the user has not just deleted them. */
export interface RemovalQuestion {
  /** From the folder. */
  readonly paths: readonly string[];
  /** Files that are kept come back into the workspace. */
  readonly settle: (answer: "keep" | "remove") => Promise<void>;
}

export interface RoundReport extends Pick<Outcome, "unwritten" | "skipped" | "keptFolders"> {
  /** Whether the round saw every change that has been made to the workspace. */
  readonly current: boolean;
  readonly conflicts: readonly Conflict[];
  readonly removal?: RemovalQuestion;
}

export interface LinkSurroundings {
  readonly workspace: Workspace;
  readonly disk: Disk;
  /** Both are absent if the store could not be opened. */
  readonly database?: Database;
  readonly autosave?: Autosave;
  /** Runs the work while no other tab's runs for this folder. */
  readonly lock: (work: () => Promise<void>) => Promise<void>;
  readonly listener: LinkListener;
  readonly savedIntentions?: SavedIntentions;
}

export interface LinkListener {
  /** The workspace holds something that the disk may lack, so a round is due. */
  readonly onChanged: (cause: Cause) => void;
  readonly onRound: (report: RoundReport) => void;
  /** The link is in the store again, after an undo. */
  readonly onRestored: () => void;
  /** The folder has left the workspace. An undo may yet bring it back, with `onChanged`. */
  readonly onClosed: () => void;
}

/** Keeps a top-level folder and its real one equal, a `round` at a time. */
export class LinkedFolder {
  readonly intentions: Intentions;
  private readonly unsubscribe: () => void;
  private closing = new AbortController();
  /** Our own record, for when the store does not have the latest. */
  private unstored?: DiskLink["agreed"];
  /** The removal of the stored link, or its return. */
  private storing: Promise<unknown> = Promise.resolve();
  private changeCount = 0;

  constructor(
    private link: DiskLink,
    private readonly surroundings: LinkSurroundings,
  ) {
    this.intentions = new Intentions(link.folder, surroundings.savedIntentions);
    this.unsubscribe = surroundings.workspace.subscribe((deltas, cause) => {
      const ours = deltas.filter(({ path }) => path.startsWith(link.folder));
      if (ours.length > 0 && cause !== "disk") this.note(ours, cause);
    });
  }

  get closed(): boolean {
    return this.closing.signal.aborted;
  }

  /** Rejects if the disk as a whole is out of reach. */
  round(): Promise<void> {
    return this.exclusively(async (pairing) => {
      const seen = this.changeCount;
      const { conflicts, unconfirmed, ...outcome } = await synchronize(pairing);
      pairing.closed.throwIfAborted();
      this.surroundings.listener.onRound({
        ...outcome,
        current: seen === this.changeCount,
        conflicts: conflicts.map((difference) => this.conflictOver(difference)),
        removal: unconfirmed.length > 0 ? this.questionAbout(unconfirmed) : undefined,
      });
    });
  }

  private note(deltas: readonly Delta[], cause: Cause): void {
    const { workspace, listener } = this.surroundings;
    if (this.closed) {
      // Anything but an undo brings another folder of the same name.
      if (cause !== "undo") return this.unsubscribe();
      this.reopen();
    } else if (deltas.some(({ after }) => !after)) {
      if (!workspace.topFolders().includes(this.link.folder)) return this.close(cause);
    }
    this.intentions.note(deltas, cause);
    this.changeCount++;
    listener.onChanged(cause);
  }

  private close(cause: Cause): void {
    const { database, listener } = this.surroundings;
    this.closing.abort();
    listener.onClosed();
    // The tab that removed the folder sees to the store, and only it can undo that.
    if (cause === "store") return this.unsubscribe();
    this.changeStore(async () => {
      this.link = (await database?.get("links", this.link.folder)) ?? this.link;
      await database?.delete("links", this.link.folder);
    });
  }

  private reopen(): void {
    const { database, autosave, listener } = this.surroundings;
    this.closing = new AbortController();
    this.changeStore(async () => {
      await autosave?.flush();
      await database?.put("links", this.link);
      listener.onRestored();
    });
  }

  /** A failure shows in the next round. */
  private changeStore(change: () => Promise<void>): void {
    this.storing = this.storing.catch(() => {}).then(change);
    this.storing.catch(() => {});
  }

  /** One tab at a time, and each from what the one before it stored. */
  private exclusively(work: (pairing: Pairing) => Promise<void>): Promise<void> {
    const { workspace, disk, database, autosave, lock } = this.surroundings;
    const { folder } = this.link;
    return lock(async () => {
      const closed = this.closing.signal;
      await this.storing;
      await autosave?.flush();
      await autosave?.refresh();
      const stored = database ? await database.get("links", folder) : this.link;
      if (closed.aborted || autosave?.state.conflicts.length) return;
      if (!stored) return this.close("store");
      const before = this.unstored ?? stored.agreed;
      const agreed = new Map(before);
      try {
        await work({ workspace, folder, disk, agreed, closed, intentions: this.intentions });
      } catch (error) {
        if (!closed.aborted) throw error;
      } finally {
        const same =
          agreed.size === before.size &&
          [...agreed].every(([path, each]) => before.get(path) === each);
        if (!same) this.unstored = agreed;
        // The files go first: an agreement ahead of them would make an old text look like a change.
        await autosave?.flush();
        if (this.unstored && autosave?.state.saved && !closed.aborted) {
          await database?.put("links", { ...this.link, agreed });
          this.unstored = undefined;
        }
      }
    });
  }

  private conflictOver(difference: Difference): Conflict {
    const { workspace, database } = this.surroundings;
    const path = this.link.folder + difference.path;
    const settle = async (keep: "mine" | "theirs") => {
      await this.exclusively(async (pairing) => {
        const mine = workspace.files.get(path);
        // The store keeps a version of ours by itself when the disk's replaces it.
        if (keep === "theirs") return pull(pairing, [{ ...difference, mine }]);
        if (database && difference.theirs) await setAside(database, path, difference.theirs);
        await agreeOnTheirs(pairing, difference);
        if (!mine) this.intentions.confirmDeletion([difference.path]);
      });
      await this.round();
    };
    return { path, source: "disk", theirs: difference.theirs, settle };
  }

  private questionAbout(paths: readonly string[]): RemovalQuestion {
    const { workspace } = this.surroundings;
    const settle = async (answer: "keep" | "remove") => {
      await this.exclusively(async ({ agreed, folder }) => {
        if (answer === "remove") return this.intentions.confirmDeletion(paths);
        // With no agreement, the disk's file counts as new.
        for (const path of agreed.keys()) {
          const isKept = paths.some((kept) => isWithin(path, kept));
          if (isKept && !workspace.files.has(folder + path)) agreed.delete(path);
        }
      });
      await this.round();
    };
    return { paths, settle };
  }
}
