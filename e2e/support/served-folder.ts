import { existsSync, mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test as base, expect } from "./fixtures";
import { type Files, Ide } from "./ide";
import { serve } from "./serve";

/** A real folder, as another program sees it. */
export class Folder {
  constructor(readonly root: string) {}

  at(path: string) {
    return join(this.root, path);
  }

  write(path: string, content: string | Uint8Array) {
    mkdirSync(dirname(this.at(path)), { recursive: true });
    writeFileSync(this.at(path), content);
  }

  read(path: string) {
    return existsSync(this.at(path)) ? readFileSync(this.at(path), "utf8") : undefined;
  }

  texts() {
    const paths = readdirSync(this.root, { recursive: true, encoding: "utf8" });
    const files = paths.filter((path) =>
      statSync(this.at(path), { throwIfNoEntry: false })?.isFile(),
    );
    return Object.fromEntries(files.map((path) => [path.replaceAll("\\", "/"), this.read(path)]));
  }
}

type Serve = (files: Files) => Promise<{ ide: Ide; folder: Folder; address: string }>;

/** Adds `serveFiles`: a first visit to `serve DIR`, which is quick as it loads no samples. */
export const test = base.extend<{ serveFiles: Serve }>({
  async serveFiles({ page }, provide, info) {
    let server: Awaited<ReturnType<typeof serve>> | undefined;
    await provide(async (files) => {
      const folder = new Folder(info.outputPath("served"));
      for (const [path, content] of Object.entries(files)) folder.write(path, content);
      server = await serve([folder.root]);
      const ide = new Ide(page);
      await ide.visit(server.address);
      await expect(ide.saveStatus).toHaveText("Saved to disk");
      return { ide, folder, address: server.address };
    });
    // A page that outlived its server would log the requests that fail.
    await Promise.all(
      page
        .context()
        .pages()
        .map((open) => open.goto("about:blank")),
    );
    await server?.stop();
  },
});
