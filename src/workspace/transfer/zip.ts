import {
  BlobReader,
  BlobWriter,
  type Entry,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import type { Bytes } from "../file-text";
import { LIMITS, Refusal } from "../limits";
import { isFolderPath } from "../paths";
import { decodeText } from "../text-encoding";
import { type Incoming, type IncomingEntry, readIncoming } from "./incoming";

// zip.js, because it checks each entry's checksum, stops one that outgrows its stated size, and
// hands us the bytes of a name.

export async function readZip(zip: Blob, signal?: AbortSignal): Promise<Incoming> {
  try {
    return await readIncoming(entriesOf(zip, signal), { signal });
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof Refusal) throw error;
    throw new Refusal(`It is damaged, or not a zip (${(error as Error).message}).`);
  }
}

async function* entriesOf(zip: Blob, signal?: AbortSignal): AsyncGenerator<IncomingEntry> {
  // Each read of a blob is a trip to another process, so a zip of any usual size is read at once.
  const source =
    zip.size <= LIMITS.fileBytes
      ? new Uint8ArrayReader(new Uint8Array(await zip.arrayBuffer()))
      : new BlobReader(zip);
  const reader = new ZipReader(source, {
    useWebWorkers: false,
    checkCrc32: true,
    // Our own check gives the clearer message.
    filenameValidation: "tolerant",
    signal,
  });
  for await (const entry of reader.getEntriesGenerator()) {
    if (entry.encrypted) throw new Refusal("It is protected by a password.");
    const name = nameOf(entry);
    yield {
      path: entry.directory ? `${name}/` : name,
      size: entry.uncompressedSize,
      read: async () =>
        entry.directory ? new Uint8Array() : entry.getData(new Uint8ArrayWriter()),
    };
  }
}

/** Korean Windows writes names in CP949 and macOS in UTF-8, and neither says so. */
function nameOf({ filename, filenameUTF8, rawFilename }: Entry): string {
  if (filenameUTF8) return filename;
  const decoded = decodeText(rawFilename);
  return decoded.encoding === "utf-8" || decoded.encoding === "euc-kr" ? decoded.text : filename;
}

export async function writeZip(
  files: Iterable<readonly [path: string, bytes: Bytes]>,
  signal?: AbortSignal,
): Promise<Blob> {
  const options = { useWebWorkers: false, dataDescriptor: false, signal };
  const writer = new ZipWriter(new BlobWriter("application/zip"), options);
  for (const [path, bytes] of files) {
    await writer.add(path, isFolderPath(path) ? undefined : new Uint8ArrayReader(bytes));
  }
  return writer.close();
}
