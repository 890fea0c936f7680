import type { Bytes } from "../file-text";
import { Refusal, checkPath, createTally, whyUnusable } from "../limits";
import { isFolderPath, topFolderOf } from "../paths";
import { isSkippedName } from "../skipped";

/** A file or folder of an archive, a picked folder or a drop, before it is read. */
export interface IncomingEntry {
  readonly path: string;
  readonly size: number;
  readonly read: () => Promise<Bytes>;
}

export interface Incoming {
  /** The name of the folder that wrapped everything, if one did. Paths count from inside it. */
  readonly wrapper?: string;
  readonly files: ReadonlyMap<string, Bytes>;
  /** Such as `.git`. */
  readonly skipped: readonly string[];
  /** Files that are past their limit, with the reason. */
  readonly leftOut: ReadonlyMap<string, string>;
}

const PARALLEL_READS = 16;

/** Lists everything before it reads anything, so that what is past a limit is refused at once. */
export async function readIncoming(
  entries: AsyncIterable<IncomingEntry> | Iterable<IncomingEntry>,
  { signal, unwrap = true }: { signal?: AbortSignal; unwrap?: boolean } = {},
): Promise<Incoming> {
  const tally = createTally();
  const listed = new Map<string, IncomingEntry>();
  const skipped = new Set<string>();
  const leftOut = new Map<string, string>();
  for await (const entry of entries) {
    signal?.throwIfAborted();
    const path = tidyPath(entry.path);
    const skippedName = path.split("/").find(isSkippedName);
    if (skippedName) skipped.add(skippedName);
    if (skippedName || path === "") continue;
    checkPath(path);
    const reason = whyUnusable(path, entry.size);
    tally(reason ? 0 : entry.size);
    if (reason) {
      leftOut.set(path, reason);
      continue;
    }
    if (listed.has(path) && !isFolderPath(path)) throw new Refusal(`'${path}' is there twice.`);
    listed.set(path, entry);
  }

  const [top = "", ...others] = new Set([...listed.keys()].map(topFolderOf));
  const wrapper = unwrap && others.length === 0 ? top : "";
  const inside = [...listed].filter(([path]) => path !== wrapper);
  const read = await mapInBatches(inside, async ([path, entry]) => {
    signal?.throwIfAborted();
    const bytes = isFolderPath(path) ? new Uint8Array() : await entry.read();
    return [path.slice(wrapper.length), bytes] as const;
  });
  return {
    wrapper: wrapper.slice(0, -1) || undefined,
    files: new Map(read),
    skipped: [...skipped],
    leftOut,
  };
}

export async function mapInBatches<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  for (let start = 0; start < items.length; start += PARALLEL_READS) {
    results.push(...(await Promise.all(items.slice(start, start + PARALLEL_READS).map(work))));
  }
  return results;
}

/** Windows writes backslashes, macOS decomposes letters, and tar-like tools start with `./`. */
function tidyPath(path: string): string {
  const slashed = path.normalize("NFC").replace(/[\\/]+/g, "/");
  return slashed === "/" ? "" : slashed.replace(/(?<=^|\/)\.\//g, "");
}
