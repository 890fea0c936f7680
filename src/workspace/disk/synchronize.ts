import { ancestorsOf } from "../paths";
import { isSkippedName } from "../skipped";
import type { Agreement } from "../storage/database";
import { mapInBatches } from "../transfer/incoming";
import type { Workspace } from "../workspace";
import { WorkspaceFile } from "../workspace-file";
import type { Disk } from "./disk";
import { hashOf } from "./hash";
import type { Intentions } from "./intentions";
import { carryMoves } from "./moves";
import { type Pushed, push } from "./push";
import { type Difference, type Round, attemptPath } from "./round";

/** A top-level folder, its real counterpart, and how each file stood when the two last agreed. */
export interface Pairing {
  readonly workspace: Workspace;
  readonly folder: string;
  readonly disk: Disk;
  readonly agreed: Map<string, Agreement>;
  readonly intentions: Intentions;
  /** Aborted when the folder leaves the workspace. It is then closed, not deleted from the disk. */
  readonly closed: AbortSignal;
}

/** Paths count from the folder. */
export interface Outcome extends Pushed {
  /** What was changed on both sides. Neither is touched. */
  readonly conflicts: readonly Difference[];
  /** What the disk holds but cannot give, with the reason. */
  readonly skipped: ReadonlyMap<string, string>;
}

/**
 * Carries each change made on one side to the other. `agreed` follows every step, so a round that
 * fails midway can simply be run again.
 */
export async function synchronize(pairing: Pairing): Promise<Outcome> {
  const { workspace, folder, disk, agreed } = pairing;
  const listing = await disk.list();
  pairing.closed.throwIfAborted();
  const files = new Map(
    [...workspace.files]
      .filter(([path]) => path.startsWith(folder) && path !== folder)
      .map(([path, file]) => [path.slice(folder.length), file]),
  );
  const intentions = pairing.intentions.pending();
  const round: Round = { disk, files, agreed, intentions, stamps: new Map(listing.stamps) };
  await carryMoves(round);

  const skipped = new Map(listing.skipped);
  const barred = new Map<string, string>();
  const paths = [...new Set([...round.stamps.keys(), ...files.keys(), ...agreed.keys()])];
  const compared = await mapInBatches(paths, async (path) => {
    const reason = whyBarred(path, listing.skipped);
    const difference = reason
      ? undefined
      : await attemptPath(path, skipped, () => compare(round, path));
    const obstacle = reason ?? skipped.get(path);
    if (obstacle && (await hashOf(files.get(path))) !== agreed.get(path)?.hash) {
      barred.set(path, obstacle);
    }
    return difference;
  });
  const where = (changed: Difference["changed"]) =>
    compared.filter((each): each is Difference => each?.changed === changed);

  for (const difference of where("alike")) await agreeOnTheirs(pairing, difference);
  await pull(pairing, where("theirs"));
  const pushed = await push(round, where("mine"));
  for (const path of intentions.keys()) {
    if (files.has(path) || !agreed.has(path)) intentions.delete(path);
  }
  const unwritten = new Map([...barred, ...pushed.unwritten]);
  return { ...pushed, unwritten, skipped, conflicts: where("both") };
}

/** A path that the disk does not list for a reason must not pass for deleted, or for free. */
function whyBarred(path: string, skipped: ReadonlyMap<string, string>): string | undefined {
  const name = path.split("/").find(isSkippedName);
  if (name) return `${name} is never read or written`;
  if (skipped.size === 0) return undefined;
  const places = [...ancestorsOf(path), path].map((place) => place.replace(/\/$/, ""));
  return places.map((place) => skipped.get(place)).find(Boolean);
}

async function compare(
  { disk, files, stamps, agreed }: Round,
  path: string,
): Promise<Difference | undefined> {
  const [mine, diskStamp, agreement] = [files.get(path), stamps.get(path), agreed.get(path)];
  const myHash = await hashOf(mine);
  if (diskStamp === agreement?.diskStamp) {
    return myHash === agreement?.hash ? undefined : { path, mine, diskStamp, changed: "mine" };
  }
  const theirs = diskStamp ? WorkspaceFile.ofBytes(await disk.read(path)) : undefined;
  const theirHash = await hashOf(theirs);
  const sides = { path, mine, theirs, diskStamp };
  if (myHash === theirHash) return { ...sides, changed: "alike" };
  if (myHash === agreement?.hash) return { ...sides, changed: "theirs" };
  return { ...sides, changed: theirHash === agreement?.hash ? "mine" : "both" };
}

/** Gives the workspace the disk's side, in one step, except where it has changed meanwhile. */
export async function pull(pairing: Pairing, differences: readonly Difference[]): Promise<void> {
  const { workspace, folder } = pairing;
  pairing.closed.throwIfAborted();
  const current = differences.filter(
    ({ path, mine }) => workspace.files.get(folder + path) === mine,
  );
  workspace.commit(
    current.map(({ path, theirs }) => ({ path: folder + path, after: theirs })),
    "disk",
  );
  for (const difference of current) await agreeOnTheirs(pairing, difference);
}

/** From here on the disk's side counts as known, so only the workspace's can be a change. */
export async function agreeOnTheirs({ agreed }: Pairing, { path, theirs, diskStamp }: Difference) {
  const hash = await hashOf(theirs);
  if (diskStamp && hash) agreed.set(path, { diskStamp, hash });
  else agreed.delete(path);
}
