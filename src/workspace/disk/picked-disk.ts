import { Refusal, createTally, whyUnusable } from "../limits";
import { isFolderPath, nameOf, parentOf } from "../paths";
import { isSkippedName } from "../skipped";
import { CHANGED_ON_DISK, type Disk, FOLDER_STAMP } from "./disk";
import { attemptPath } from "./round";

declare global {
  interface FileSystemFileHandle {
    move?(folder: FileSystemDirectoryHandle, name: string): Promise<void>;
  }
}

/** The browser writes through a temporary file with this ending. */
const SWAP_ENDING = ".crswap";

/** A folder that the user picked, through the File System Access API. */
export function pickedDisk(root: FileSystemDirectoryHandle): Disk {
  /** Our names are composed; a disk may spell them otherwise. By our path. */
  const spellings = new Map<string, string>();
  const spell = (path: string) => spellings.get(path) ?? nameOf(path);

  async function folderAt(path: string, create = false): Promise<FileSystemDirectoryHandle> {
    if (path === "") return root;
    return (await folderAt(parentOf(path), create)).getDirectoryHandle(spell(path), { create });
  }

  async function fileAt(path: string, create = false): Promise<FileSystemFileHandle> {
    return (await folderAt(parentOf(path), create)).getFileHandle(spell(path), { create });
  }

  async function expectStamp(path: string, expected: string | undefined): Promise<void> {
    const file = await fileAt(path).then((handle) => handle.getFile(), ignore("NotFoundError"));
    if ((file && stampOf(file)) !== expected) throw new Refusal(CHANGED_ON_DISK);
  }

  return {
    async list() {
      const stamps = new Map<string, string>();
      const skipped = new Map<string, string>();
      const tally = createTally();
      async function visit(handles: readonly FileSystemHandleUnion[], prefix: string) {
        for (const handle of handles) {
          if (isSkippedName(handle.name) || handle.name.endsWith(SWAP_ENDING)) continue;
          const name = prefix + handle.name.normalize("NFC");
          const entry = await attemptPath(name, skipped, () => inspect(handle, name));
          if (!entry) continue;
          tally(entry.size);
          spellings.set(entry.path, handle.name);
          stamps.set(entry.path, entry.stamp);
          await visit(entry.children, entry.path);
        }
      }
      await visit(await childrenOf(root), "");
      return { stamps, skipped };
    },

    async read(path) {
      if (isFolderPath(path)) return new Uint8Array();
      return new Uint8Array(await (await (await fileAt(path)).getFile()).arrayBuffer());
    },

    async write(path, bytes, expected) {
      if (isFolderPath(path)) return folderAt(path, true).then(() => FOLDER_STAMP);
      await expectStamp(path, expected);
      const handle = await fileAt(path, true);
      const writable = await handle.createWritable();
      await writable.write(bytes);
      await writable.close();
      return stampOf(await handle.getFile());
    },

    async move(path, to) {
      // Browsers rename files at most, and replace what has the new name.
      const handle = isFolderPath(path) ? undefined : await fileAt(path);
      if (!handle?.move) throw new Refusal("this browser cannot rename it");
      const other = await fileAt(to).catch(ignore("NotFoundError"));
      const isRespelled = path.toLowerCase() === to.toLowerCase();
      if (other && !isRespelled) throw new Refusal(CHANGED_ON_DISK);
      await handle.move(await folderAt(parentOf(to), true), nameOf(to));
    },

    async remove(path, expected) {
      if (!isFolderPath(path)) await expectStamp(path, expected);
      const parent = await folderAt(parentOf(path));
      const removal = parent.removeEntry(spell(path)).then(() => true);
      if (!isFolderPath(path)) return removal;
      return (await removal.catch(ignore("InvalidModificationError"))) ?? false;
    },
  };
}

type FileSystemHandleUnion = FileSystemFileHandle | FileSystemDirectoryHandle;

/** Rejects if the entry cannot be read, or is past a limit. */
async function inspect(handle: FileSystemHandleUnion, name: string) {
  const file = handle.kind === "file" ? await handle.getFile() : undefined;
  const [path, size] = file ? [name, file.size] : [`${name}/`, 0];
  const reason = whyUnusable(path, size);
  if (reason) throw new Refusal(reason);
  const children = handle.kind === "directory" ? await childrenOf(handle) : [];
  return { path, size, children, stamp: file ? stampOf(file) : FOLDER_STAMP };
}

async function childrenOf(folder: FileSystemDirectoryHandle): Promise<FileSystemHandleUnion[]> {
  const children: FileSystemHandleUnion[] = [];
  for await (const child of folder.values()) children.push(child);
  return children;
}

function stampOf({ lastModified, size }: File): string {
  return `${lastModified}:${size}`;
}

function ignore(name: string): (error: Error) => undefined {
  return (error) => {
    if (error.name !== name) throw error;
    return undefined;
  };
}
