import { ancestorsOf, isFolderPath } from "../paths";
import { FOLDER_STAMP } from "./disk";
import { hashOf } from "./hash";
import { DELETED } from "./intentions";
import { type Round, attemptPath } from "./round";

/**
 * Renames on disk what the user has moved, outermost first. What cannot be renamed is left for the
 * rest of the round, which writes a copy and then removes the original.
 */
export async function carryMoves(round: Round): Promise<void> {
  const { disk, files, stamps, agreed, intentions } = round;
  await inferMoves(round);
  for (const [from, to] of [...intentions].sort(([a], [b]) => a.length - b.length)) {
    if (to === DELETED || !agreed.has(from) || !stamps.has(from)) continue;
    if (!files.has(to) || stamps.has(to) || agreed.has(to)) continue;
    const inside = (paths: Iterable<string>) =>
      isFolderPath(from) ? [...paths].filter((path) => path.startsWith(from)) : [from];
    const renamed = (path: string) => to + path.slice(from.length);
    if (inside(agreed.keys()).some((path) => intentions.get(path) !== renamed(path))) continue;

    const moved = await attemptPath(from, new Map(), () => disk.move(from, to).then(() => true));
    if (!moved) continue;
    for (const path of inside(stamps.keys())) rename(stamps, path, renamed(path));
    for (const path of inside(agreed.keys())) {
      rename(agreed, path, renamed(path));
      intentions.delete(path);
    }
    for (const folder of ancestorsOf(to)) if (!stamps.has(folder)) stamps.set(folder, FOLDER_STAMP);
  }
}

/** A move made before a reload, or in another tab, shows as one content under a new name. */
async function inferMoves({ files, stamps, agreed, intentions }: Round): Promise<void> {
  const lost = [...agreed].filter(
    ([path]) => !files.has(path) && !intentions.has(path) && !isFolderPath(path),
  );
  if (lost.length === 0) return;
  const claimed = new Set(intentions.values());
  const newPaths = new Map<string | undefined, string[]>();
  for (const [path, file] of files) {
    if (stamps.has(path) || agreed.has(path) || claimed.has(path) || isFolderPath(path)) continue;
    const hash = await hashOf(file);
    newPaths.set(hash, [...(newPaths.get(hash) ?? []), path]);
  }
  for (const [path, { hash }] of lost) {
    const to = newPaths.get(hash)?.shift();
    if (to) intentions.set(path, to);
  }
}

function rename<Value>(map: Map<string, Value>, from: string, to: string): void {
  const value = map.get(from);
  map.delete(from);
  if (value !== undefined) map.set(to, value);
}
