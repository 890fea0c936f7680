import type { Location } from "../capsule/source-file";
import type { Fix } from "./fix";

/** `error` promises that Bixby would not compile or run the capsule. */
export type Severity = "error" | "warning" | "info";

export interface Diagnostic {
  /** Stable across releases. */
  readonly code: string;
  readonly severity: Severity;
  readonly location: Location;
  /** The fault, in the author's own names. */
  readonly message: string;
  /** The next step. */
  readonly hint?: string;
  /** The other places involved. */
  readonly related?: readonly Related[];
  /** Set on a deprecation that the Marketplace no longer accepts in a submission. */
  readonly blocksRelease?: boolean;
  /** Set on one that stands for many faults, which are too many to list. */
  readonly count?: number;
  /** The likeliest repair first. */
  readonly fixes?: readonly Fix[];
}

export interface Related {
  readonly location: Location;
  readonly message: string;
}
