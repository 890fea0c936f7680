import { fstatSync, writeFileSync } from "node:fs";
import type { Terminal } from "./verb";

/**
 * Standard output, which may end before the work does. The work then goes on unheard, so that its
 * files and its exit status are right. A reader such as `head` that leaves early is no failure.
 */
export function standardOutput(
  onFailure: (error: unknown) => void,
): Pick<Terminal, "print" | "outputClosed"> {
  const { stdout } = process;
  const closing = new AbortController();
  function close(error: unknown): void {
    if (closing.signal.aborted) return;
    closing.abort();
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") onFailure(error);
  }
  stdout.on("error", close);

  // Node's own stream takes a write to a file for complete when the disk had room for a part.
  const isFile = fstatSync(stdout.fd).isFile();
  function print(text: string): void {
    if (closing.signal.aborted) return;
    try {
      if (isFile) writeFileSync(stdout.fd, `${text}\n`);
      else stdout.write(`${text}\n`);
    } catch (error) {
      close(error);
    }
  }
  return { print, outputClosed: closing.signal };
}
