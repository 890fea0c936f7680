import { Operations } from "../../operations";
import { replayJournals } from "../../storage/journal";
import { openTab } from "../../storage/testing/tab";
import { write } from "../../testing/workspace";
import type { Disk } from "../disk";
import { LinkedFolder, type RoundReport } from "../linked-folder";

export const FOLDER = "c/";

/** A page that edits a disk in place, as `serve DIR` has it. Rounds run only when asked for. */
export async function openLinkedPage(disk: Disk, journals: Storage) {
  const tab = await openTab();
  const { workspace, database, autosave } = tab;
  const operations = new Operations(workspace);
  await replayJournals(journals, autosave);
  if (!workspace.topFolders().includes(FOLDER) || !(await database.get("links", FOLDER))) {
    workspace.apply([write(FOLDER, "")], "opening");
    await database.put("links", { folder: FOLDER, agreed: new Map() });
  }
  const reports: RoundReport[] = [];
  const linked = new LinkedFolder((await database.get("links", FOLDER))!, {
    ...tab,
    disk,
    lock: (work) => work(),
    listener: {
      onRound: (report) => reports.push(report),
      onChanged() {},
      onClosed() {},
      onRestored() {},
    },
  });
  /** Gives nothing if the folder has been removed from the page. */
  async function round() {
    await linked.round();
    return reports.splice(0).at(-1);
  }
  return { ...tab, operations, linked, round };
}
