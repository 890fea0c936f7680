import { InvalidArgumentError } from "commander";
import { existsSync, realpathSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { printable } from "../printable";
import { listFiles } from "../read-text";
import { UsageError, type Verb } from "../verb";

/** The browser keeps files by address, so the port must not change from one start to the next. */
const DEFAULT_PORT = 4646;

export const verb: Verb = (program, context) => {
  const { print } = context;
  program
    .command("serve", { isDefault: true })
    .description("open the IDE in a browser (the default)")
    .argument("[dir]", "a folder to edit in place")
    .option(
      "--port <number>",
      "the port on 127.0.0.1; 0 takes any free one",
      parsePort,
      DEFAULT_PORT,
    )
    .option("--no-open", "do not start a browser")
    .action(async (given: string | undefined, options: { port: number; open: boolean }) => {
      if (given !== undefined && /^[a-z]+$/.test(given) && !existsSync(given)) {
        throw new UsageError(`'${given}' is neither a verb nor a folder: see capsule-ide --help`);
      }
      // Refuses a folder that cannot be read, or that is past a limit.
      if (given !== undefined) listFiles(given, context);
      const folder = given && realpathSync.native(given);
      const { startServer } = await import("../server/server");
      const server = await startServer({ site: findSite(), port: options.port, folder }).catch(
        ({ code, message }: NodeJS.ErrnoException) => {
          const reason = code === "EADDRINUSE" ? "it is in use" : message;
          throw new UsageError(
            `cannot serve on port ${options.port}: ${reason}; pass another --port`,
          );
        },
      );
      const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
      print(`Capsule IDE is at ${address}`);
      print(`${folder ? `It edits ${printable(folder)} in place. ` : ""}Press Ctrl+C to stop.`);
      if (options.open) await openBrowser(address);
    });
};

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a number from 0 to 65535.");
}

/** `dist/web`, seen from a bundle in `dist/cli`. */
function findSite(): string {
  const site = join(
    fileURLToPath(import.meta.url).replace(/[\\/]cli[\\/](?!.*[\\/]cli[\\/]).*$/, ""),
    "web",
  );
  if (existsSync(join(site, "index.html"))) return site;
  throw new UsageError("the page is not built: run npm run build");
}

/** The address is printed, so a machine without a browser loses nothing. */
async function openBrowser(address: string): Promise<void> {
  const { default: open } = await import("open");
  const child = await open(address).catch(() => undefined);
  child?.on("error", () => {});
}
