import type { TextEdit } from "../syntax/text";

/** A mechanical repair, as data. All of it refers to the files as they were when checked. */
export interface Fix {
  /** What it does, as a command: "Change to 'Tea'". */
  readonly title: string;
  /** At most one for each file. */
  readonly changes: readonly FixChange[];
  /** Whether what it inserts can stand beside what another such fix inserts at the same place. */
  readonly independent?: boolean;
}

/** Paths count from the project's root. */
export type FixChange =
  | EditChange
  | { readonly kind: "create"; readonly path: string; readonly text: string }
  | { readonly kind: "move"; readonly path: string; readonly to: string };

export interface EditChange {
  readonly kind: "edit";
  readonly path: string;
  readonly edits: readonly TextEdit[];
}
