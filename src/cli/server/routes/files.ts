import { LIMITS, Refusal } from "../../../workspace/limits";
import type { ListedPath } from "../../../workspace/local-server";
import { reasonOf } from "../../system-error";
import { WriteError } from "../../write-file";
import { folderDisk } from "../folder-disk";
import { HttpError, type Route, readBody, sendJson } from "../route";

/** The served folder as a `Disk`. `path`, `expected`, `to` and `skipped` are query parameters. */
export const route: Route = {
  name: "files",
  async handle(request, response, { folder }) {
    if (!folder) throw new HttpError(404, "No folder is being served.");
    const disk = folderDisk(folder);
    const query = new URLSearchParams(request.url?.split("?")[1]);
    const [path, to] = [query.get("path"), query.get("to")];
    const expected = query.get("expected") ?? undefined;
    try {
      if (path === null) {
        const { stamps, skipped } = await disk.list();
        // A page of an earlier release, which a browser may have cached, does not ask for these.
        const others = query.has("skipped") ? [...skipped] : [];
        const listed: ListedPath[] = others.map(([name, reason]) => [name, "", reason]);
        sendJson(response, [...stamps, ...listed]);
      } else if (request.method === "GET") {
        const bytes = await disk.read(path);
        response.writeHead(200, { "Content-Type": "application/octet-stream" }).end(bytes);
      } else if (request.method === "PUT") {
        const bytes = new Uint8Array(await readBody(request, LIMITS.fileBytes));
        sendJson(response, await disk.write(path, bytes, expected));
      } else if (request.method === "POST" && to) {
        await disk.move(path, to);
        response.end();
      } else if (request.method === "DELETE" && expected) {
        sendJson(response, await disk.remove(path, expected));
      } else throw new HttpError(400, "Use GET, PUT, POST with to, or DELETE with expected.");
    } catch (error) {
      if (error instanceof HttpError) throw error;
      if (error instanceof WriteError) throw new HttpError(409, error.reason);
      throw new HttpError(error instanceof Refusal ? 409 : 500, reasonOf(error));
    }
  },
};
