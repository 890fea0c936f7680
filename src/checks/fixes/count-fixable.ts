import type { Diagnostic } from "../diagnostic";

/** How many faults of one code have a fix. */
export function countFixable(
  diagnostics: readonly Pick<Diagnostic, "code" | "fixes" | "count">[],
  code: string,
): number {
  return countFaults(
    diagnostics.filter((diagnostic) => diagnostic.code === code && diagnostic.fixes?.length),
  );
}

/** One diagnostic may stand for many faults. */
export function countFaults(diagnostics: readonly Pick<Diagnostic, "count">[]): number {
  return diagnostics.reduce((sum, { count = 1 }) => sum + count, 0);
}
