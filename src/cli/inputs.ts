import { createInterface } from "node:readline";
import type { Terminal } from "./verb";

/** The arguments or, with none, the lines of standard input, for as long as answers are read. */
export async function* inputLines(
  given: readonly string[],
  { stdin, outputClosed }: Terminal,
): AsyncGenerator<string> {
  const lines = given.length > 0 ? given : createInterface({ input: stdin, crlfDelay: Infinity });
  for await (const line of lines) {
    if (outputClosed.aborted) return void stdin.destroy();
    yield line;
  }
}
