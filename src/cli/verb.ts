import type { Command } from "commander";
import type { Readable } from "node:stream";

export interface Terminal {
  readonly stdin: Readable;
  /** Prints a line. */
  readonly print: (text: string) => void;
  readonly printError: (text: string) => void;
  /** Aborted once nobody reads what is printed. */
  readonly outputClosed: AbortSignal;
  readonly colour: boolean;
}

/** Its `printError` makes any text printable. */
export interface VerbContext extends Terminal {
  /** Prints a line of JSON. */
  readonly printJson: (value: unknown) => void;
  /** Sets the exit status to 1. */
  readonly fail: () => void;
  /** Reports the error as if it had been thrown, but lets the work go on. */
  readonly reportError: (error: UsageError) => void;
}

/** Each file in `verbs/` exports one as `verb`, which adds its command to the program. */
export type Verb = (program: Command, context: VerbContext) => void;

/** Wrong usage or unreadable input: one line, and the exit status 2. */
export class UsageError extends Error {}
