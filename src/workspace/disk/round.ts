import type { Files } from "../changes";
import type { Agreement } from "../storage/database";
import type { WorkspaceFile } from "../workspace-file";
import { type Disk, DiskUnavailable } from "./disk";
import type { Intention } from "./intentions";

/** The state of one round of synchronizing. Paths count from the folder. */
export interface Round {
  readonly disk: Disk;
  /** The workspace's side, taken at one moment so that an operation across files is seen whole. */
  readonly files: Files;
  /** These three follow each step that is taken on the disk. */
  readonly stamps: Map<string, string>;
  readonly agreed: Map<string, Agreement>;
  readonly intentions: Map<string, Intention>;
}

/** A path that differs from its agreement on at least one side. */
export interface Difference {
  readonly path: string;
  readonly mine?: WorkspaceFile;
  /** Read only if its stamp has changed. */
  readonly theirs?: WorkspaceFile;
  readonly diskStamp?: string;
  readonly changed: "mine" | "theirs" | "both" | "alike";
}

/** A failure costs only its own path, and goes into `failures` with its reason. */
export async function attemptPath<Result>(
  path: string,
  failures: Map<string, string>,
  work: () => Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof DiskUnavailable) throw error;
    failures.set(path, (error as Error).message.replace(/\.$/, ""));
    return undefined;
  }
}
