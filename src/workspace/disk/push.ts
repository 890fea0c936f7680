import { ancestorsOf } from "../paths";
import { FOLDER_LINK_STAMP, FOLDER_STAMP } from "./disk";
import { hashOf } from "./hash";
import { DELETED } from "./intentions";
import { type Difference, type Round, attemptPath } from "./round";

export interface Pushed {
  /** What could not be written or removed, with the reason. */
  readonly unwritten: Map<string, string>;
  /** Files that the workspace lacks, though the user has not deleted them. They stay on disk. */
  readonly unconfirmed: string[];
  /** Folders that the user has taken away, but that hold something unlisted. They come back. */
  readonly keptFolders: string[];
}

/** Gives the disk the workspace's side of these differences. */
export async function push(round: Round, differences: readonly Difference[]): Promise<Pushed> {
  const { disk, files, stamps, agreed, intentions } = round;
  const pushed: Pushed = { unwritten: new Map(), unconfirmed: [], keptFolders: [] };
  const absent = differences.filter(({ mine }) => !mine).map(({ path }) => path);
  // What a link leads to stays when the link goes.
  const links = new Set(absent.filter((path) => stamps.get(path) === FOLDER_LINK_STAMP));
  const lost = absent.filter((path) => !ancestorsOf(path).some((above) => links.has(above)));
  const lostFiles = lost.filter((path) => stamps.get(path) !== FOLDER_STAMP);
  const lostFolders = lost.filter((path) => stamps.get(path) === FOLDER_STAMP);

  async function remove(path: string): Promise<void> {
    const stamp = stamps.get(path) ?? "";
    const went = await attemptPath(path, pushed.unwritten, () => disk.remove(path, stamp));
    if (went === undefined) return;
    const gone = links.has(path) ? absent.filter((other) => other.startsWith(path)) : [path];
    for (const other of gone) agreed.delete(other);
    if (went) for (const other of gone) stamps.delete(other);
    else pushed.keptFolders.push(path);
  }

  async function removeEmptiedFolders(): Promise<void> {
    for (const folder of lostFolders.toSorted((a, b) => b.length - a.length)) {
      if (!agreed.has(folder)) continue;
      if (holdsAny(folder, files.keys())) agreed.delete(folder);
      else if (!holdsAny(folder, stamps.keys())) await remove(folder);
    }
  }

  // Deletions come first, as they may make way for a new name.
  for (const path of lostFiles) if (intentions.get(path) === DELETED) await remove(path);
  await removeEmptiedFolders();

  for (const { path, mine, diskStamp } of differences) {
    const hash = await hashOf(mine);
    if (!mine || !hash) continue;
    await attemptPath(path, pushed.unwritten, async () => {
      agreed.set(path, { diskStamp: await disk.write(path, mine.bytes, diskStamp), hash });
    });
  }

  for (const path of lostFiles) {
    const to = intentions.get(path);
    if (to === DELETED) continue;
    if (to === undefined || !files.has(to)) pushed.unconfirmed.push(path);
    // The original of a move goes only once its copy is safe.
    else if (agreed.get(to)?.hash === (await hashOf(files.get(to)))) await remove(path);
  }
  await removeEmptiedFolders();
  return pushed;
}

function holdsAny(folder: string, paths: Iterable<string>): boolean {
  for (const path of paths) if (path !== folder && path.startsWith(folder)) return true;
  return false;
}
