import type { Diagnostic } from "../diagnostic";

/** How many faults of one code have a fix. */
export function countFixable(
  diagnostics: readonly Pick<Diagnostic, "code" | "fixes" | "count">[],
  code: string,
): number {
  return diagnostics
    .filter((diagnostic) => diagnostic.code === code && diagnostic.fixes?.length)
    .reduce((sum, { count = 1 }) => sum + count, 0);
}
