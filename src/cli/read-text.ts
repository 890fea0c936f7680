import { join } from "node:path";
import { isBinaryPath, isCapsuleTextPath, looksBinary, textOfBytes } from "../workspace/file-text";
import { LIMITS, describeSize, isSourcePath } from "../workspace/limits";
import { normalizeLineEnds } from "../workspace/line-ends";
import { ENCODING_LABELS, decodeText } from "../workspace/text-encoding";
import { type DiskFile, type Skipped, readFolder } from "./read-folder";
import type { Terminal } from "./verb";

export const ENCODING_CHOICES = { cp949: "euc-kr", "windows-1252": "windows-1252" } as const;

export interface EncodingOptions {
  /** Settles the files whose encoding is ambiguous, and no others. */
  readonly encoding?: keyof typeof ENCODING_CHOICES;
}

/** A folder's files, after a warning for each one that must be left out. */
export function listFiles(
  folder: string,
  { printError }: Pick<Terminal, "printError">,
): { files: readonly DiskFile[]; skipped: readonly Skipped[] } {
  const contents = readFolder(folder);
  const tooLong = contents.files.filter(
    ({ path, size }) => isCapsuleTextPath(path) && size > LIMITS.textBytes,
  );
  const reason = `it is larger than the limit of ${describeSize(LIMITS.textBytes)} for a text`;
  const skipped = [...contents.skipped, ...tooLong.map(({ path }) => ({ path, reason }))];
  for (const each of skipped) {
    printError(`warning: skipped '${join(folder, each.path)}': ${each.reason}`);
  }
  return { files: contents.files.filter((file) => !tooLong.includes(file)), skipped };
}

/** Whether a verdict on a capsule could be wrong for the lack of this. */
export function mayHoldSource({ path, isSourceFolder }: Skipped): boolean {
  return isSourceFolder === true || isSourcePath(path);
}

/** A file as the engine sees it: empty if it is no text. A guess at the encoding is announced. */
export function readText(
  file: DiskFile,
  { encoding }: EncodingOptions,
  { printError }: Pick<Terminal, "printError">,
): string {
  if (isBinaryPath(file.path) || file.size > LIMITS.textBytes) return "";
  const bytes = file.read();
  const decoded = decodeText(bytes);
  if (looksBinary(file.path, decoded.text)) return "";
  if (decoded.alternative) {
    if (encoding) return textOfBytes(file.path, bytes, ENCODING_CHOICES[encoding]) ?? "";
    if (isCapsuleTextPath(file.path)) {
      const [guess, other] = [
        ENCODING_LABELS[decoded.encoding],
        ENCODING_LABELS[decoded.alternative],
      ];
      const choice = `pass --encoding ${other.toLowerCase()} if it is ${other}`;
      printError(`note: read '${file.diskPath}' as ${guess}; ${choice}`);
    }
  }
  return normalizeLineEnds(decoded.text);
}

/** The field `skipped` of a verb's JSON, which is there only if something was. */
export function skippedJson(skipped: readonly Skipped[]): { skipped?: object[] } {
  if (skipped.length === 0) return {};
  return { skipped: skipped.map(({ path, reason }) => ({ file: path, reason })) };
}
