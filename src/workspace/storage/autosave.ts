import type { Delta } from "../changes";
import type { Conflict } from "../conflict";
import type { Cause, Workspace } from "../workspace";
import type { Database } from "./database";
import { type Stamped, type Write, readChanges, setAside, writeFiles } from "./file-store";
import { Unsaved } from "./unsaved";

/** Counted from the first unsaved change, so that steady typing is stored too. */
const DELAY_MILLISECONDS = 150;
const RETRY_MILLISECONDS = 5000;

export interface SaveState {
  /** Whether the store holds all that the workspace does. */
  readonly saved: boolean;
  readonly failure?: Error;
  /** Whether the last write had to leave out its history, for want of room. */
  readonly historyFull?: boolean;
  readonly conflicts: readonly Conflict[];
}

interface AutosaveListener {
  readonly onState: (state: SaveState) => void;
  /** After each write, so that other tabs can be told to `refresh`. */
  readonly onWritten: () => void;
}

/** Keeps a workspace and the store equal, where other tabs write to that store too. */
export class Autosave {
  /** Starts each stamp that this tab writes. */
  readonly writer = `${Math.random().toString(36).slice(2)}:`;
  state: SaveState = { saved: true, conflicts: [] };

  private readonly stamps = new Map<string, string>();
  private readonly unsaved = new Unsaved();
  private writeCount = 0;
  private queue: Promise<unknown> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly workspace: Workspace,
    private readonly database: Database,
    private readonly listener: AutosaveListener,
  ) {
    workspace.subscribe((deltas, cause) => cause !== "store" && this.note(deltas, cause));
  }

  /** Takes in what is new in the store, except where that would overwrite unsaved work. */
  refresh(): Promise<void> {
    return this.inTurn(async () => {
      const changes = await readChanges(this.database, this.stamps);
      this.adopt(changes.filter(({ path }) => !this.unsaved.writes.has(path)));
    });
  }

  /** Stores what is unsaved now. It never rejects: `state` tells how it went. */
  flush(): Promise<void> {
    return this.inTurn(async () => {
      clearTimeout(this.timer);
      this.timer = undefined;
      try {
        await this.write().catch((error: Error) => {
          // In a full store, the present matters more than the past.
          if (error.name !== "QuotaExceededError") throw error;
          return this.write({ keepHistory: false });
        });
      } catch (error) {
        this.report({ failure: error as Error });
        this.schedule(RETRY_MILLISECONDS);
      }
    });
  }

  unsavedWrites(): Write[] {
    return [...this.unsaved.writes.values()].map((write) => ({
      ...write,
      stamp: this.stamps.get(write.path),
    }));
  }

  /** Takes over what a closed tab could not store. Work done on top of it since is a conflict. */
  recover(writer: string, writes: readonly Write[]): void {
    const wanted = writes.filter(
      ({ path, file }) => !file?.sameContent(this.workspace.files.get(path)),
    );
    for (const { path, stamp } of wanted) {
      if (!this.stamps.get(path)?.startsWith(writer)) this.setStamp(path, stamp);
    }
    this.workspace.commit(
      wanted.map(({ path, file }) => ({ path, after: file })),
      "opening",
    );
  }

  private note(deltas: readonly Delta[], cause: Cause): void {
    this.unsaved.note(deltas, cause);
    this.report({});
    this.schedule(cause === "typing" ? DELAY_MILLISECONDS : 0);
  }

  private schedule(delay: number): void {
    if (this.timer !== undefined && !this.state.failure) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), delay);
  }

  private async write({ keepHistory = true } = {}): Promise<void> {
    const writes = this.unsavedWrites();
    if (writes.length === 0) return this.report({ failure: undefined, conflicts: [] });
    const stamp = this.writer + ++this.writeCount;
    const rivals = await writeFiles(this.database, writes, { stamp, keepHistory });
    if (rivals.length === 0) {
      for (const { path, file } of writes) this.setStamp(path, file && stamp);
      this.unsaved.markStored(writes);
      this.listener.onWritten();
      this.report({ historyFull: !keepHistory });
    }
    this.report({ failure: undefined, conflicts: rivals.map((rival) => this.conflictWith(rival)) });
  }

  private conflictWith(rival: Stamped): Conflict {
    const { path } = rival;
    const settle = async (keep: "mine" | "theirs") => {
      const mine = this.workspace.files.get(path);
      if (keep === "mine") {
        this.setStamp(path, rival.stamp);
        const write = this.unsaved.writes.get(path);
        const theirs = rival.file ? [{ file: rival.file, reason: "replaced" as const }] : [];
        const replaced = [...(write?.replaced ?? []), ...theirs];
        this.unsaved.writes.set(path, { ...write, path, file: mine, replaced });
      } else {
        if (mine) await setAside(this.database, path, mine);
        this.unsaved.writes.delete(path);
        this.adopt([rival]);
      }
      this.report({ conflicts: this.state.conflicts.filter((other) => other.path !== path) });
      if (this.state.conflicts.length === 0) await Promise.all([this.flush(), this.refresh()]);
    };
    return { path, source: "tab", theirs: rival.file, settle };
  }

  private adopt(changes: readonly Stamped[]): void {
    for (const { path, stamp } of changes) this.setStamp(path, stamp);
    this.workspace.commit(
      changes.map(({ path, file }) => ({ path, after: file })),
      "store",
    );
  }

  private setStamp(path: string, stamp: string | undefined): void {
    if (stamp) this.stamps.set(path, stamp);
    else this.stamps.delete(path);
  }

  private report(change: Partial<SaveState>): void {
    this.state = { ...this.state, ...change, saved: this.unsaved.writes.size === 0 };
    this.listener.onState(this.state);
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }
}
