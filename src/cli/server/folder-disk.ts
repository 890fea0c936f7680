import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join, relative } from "node:path";
import {
  CHANGED_ON_DISK,
  type Disk,
  FOLDER_LINK_STAMP,
  FOLDER_STAMP,
} from "../../workspace/disk/disk";
import { Refusal, checkPath, createTally } from "../../workspace/limits";
import { isFolderPath } from "../../workspace/paths";
import { readFolder, staysInside } from "../read-folder";
import { writeFile } from "../write-file";

/** By real path, so that a deletion that is undone gives the file its mode back. */
const removedFiles = new Map<string, { readonly mode: number; readonly hash: string }>();

/** A folder of this machine. `root` is a real path, and nothing outside it is read or written. */
export function folderDisk(root: string): Disk {
  return {
    async list() {
      const { files, folders, skipped } = readFolder(root);
      const tally = createTally();
      const stamps = new Map<string, string>();
      for (const { path, isLink } of folders) {
        stamps.set(path, isLink ? FOLDER_LINK_STAMP : FOLDER_STAMP);
      }
      for (const { path, realPath, size } of files) {
        tally(size);
        const stamp = stampOf(realPath);
        if (stamp) stamps.set(path, stamp);
      }
      return { stamps, skipped: new Map(skipped.map(({ path, reason }) => [path, reason])) };
    },

    async read(path) {
      const { real } = locate(root, path);
      return isFolderPath(path) ? new Uint8Array() : fs.readFileSync(real);
    },

    async write(path, bytes, expected) {
      const { real } = locate(root, path);
      if (isFolderPath(path)) {
        fs.mkdirSync(real, { recursive: true });
        return FOLDER_STAMP;
      }
      expectStamp(real, expected);
      writeFile(real, bytes);
      const removed = removedFiles.get(real);
      removedFiles.delete(real);
      if (removed && !expected && removed.hash === hashOf(bytes)) fs.chmodSync(real, removed.mode);
      return stampOf(real) ?? "";
    },

    async move(path, to) {
      const [source, { named }] = [locate(root, path), locate(root, to)];
      const isRespelled = path.toLowerCase() === to.toLowerCase();
      const other = fs.lstatSync(named, { bigint: true, throwIfNoEntry: false });
      const own = fs.lstatSync(source.named, { bigint: true });
      // On a disk that ignores letter case, a new spelling finds the file itself.
      if (other && !(isRespelled && other.ino === own.ino)) throw new Refusal(CHANGED_ON_DISK);
      fs.mkdirSync(dirname(named), { recursive: true });
      if (own.isSymbolicLink() && dirname(named) !== dirname(source.named)) {
        fs.symlinkSync(relative(dirname(named), source.real), named);
        fs.unlinkSync(source.named);
      } else fs.renameSync(source.named, named);
    },

    async remove(path, expected) {
      const { named, real } = locate(root, path);
      if (!isFolderPath(path)) expectStamp(real, expected);
      const status = fs.lstatSync(named);
      if (status.isDirectory()) {
        const isEmpty = fs.readdirSync(named).length === 0;
        if (isEmpty) fs.rmdirSync(named);
        return isEmpty;
      }
      if (isFolderPath(path) && !fs.statSync(real).isDirectory())
        throw new Refusal(CHANGED_ON_DISK);
      if (status.isFile()) {
        removedFiles.set(real, { mode: status.mode, hash: hashOf(fs.readFileSync(real)) });
      }
      fs.unlinkSync(named);
      return true;
    },
  };
}

/** Synchronous, so that no other request comes between the check of a stamp and the change. */
function hashOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

function expectStamp(diskPath: string, expected: string | undefined): void {
  if (stampOf(diskPath) !== expected) throw new Refusal(CHANGED_ON_DISK);
}

/** Where a path lies, before and after following its own link. Every step must stay inside. */
function locate(root: string, path: string): { named: string; real: string } {
  checkPath(path);
  let [named, real] = [root, root];
  for (const name of path.replace(/\/$/, "").split("/")) {
    named = join(real, spellingOnDisk(real, name));
    const link = fs.lstatSync(named, { throwIfNoEntry: false });
    if (link && !fs.existsSync(named)) throw new Refusal(`'${path}' is a link that leads nowhere.`);
    real = link ? fs.realpathSync.native(named) : named;
    if (!staysInside(root, real)) {
      throw new Refusal(`'${path}' leads outside the folder, or into a skipped one.`);
    }
    if (link && !fs.statSync(real).isFile() && !fs.statSync(real).isDirectory()) {
      throw new Refusal(`'${path}' is not an ordinary file.`);
    }
  }
  return { named, real };
}

/** Our names are composed; a disk may hold them decomposed. */
function spellingOnDisk(folder: string, name: string): string {
  if (!fs.existsSync(folder) || fs.existsSync(join(folder, name))) return name;
  return fs.readdirSync(folder).find((other) => other.normalize("NFC") === name) ?? name;
}

function stampOf(diskPath: string): string | undefined {
  const status = fs.statSync(diskPath, { bigint: true, throwIfNoEntry: false });
  return status && `${status.mtimeNs}:${status.size}:${status.ino}`;
}
