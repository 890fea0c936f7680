import type { Bytes } from "../file-text";

/** A real folder. Paths count from it, and those of folders end in `/`. */
export interface Disk {
  list(): Promise<Listing>;
  read(path: string): Promise<Bytes>;
  /** Returns the new stamp. Rejects unless the path still has the `expected` one, or none. */
  write(path: string, bytes: Bytes, expected: string | undefined): Promise<string>;
  /** Renames, so that a mode and unlisted contents come along. Rejects if `to` is taken. */
  move(path: string, to: string): Promise<void>;
  /**
   * Rejects unless the path still has the `expected` stamp. A folder goes only if it is empty, and
   * of a link only the link goes. Returns whether it went.
   */
  remove(path: string, expected: string): Promise<boolean>;
}

export interface Listing {
  /** Every file and folder, with a stamp that changes whenever its content may have. */
  readonly stamps: ReadonlyMap<string, string>;
  /** What is there but cannot be used, with the reason. These paths never end in `/`. */
  readonly skipped: ReadonlyMap<string, string>;
}

export const FOLDER_STAMP = "folder";
export const FOLDER_LINK_STAMP = "folder-link";

/** The whole disk is out of reach. Any other error is about one path. */
export class DiskUnavailable extends Error {}

export const CHANGED_ON_DISK =
  "it has just changed on disk, or differs from another name only in letter case";
