import { once } from "node:events";
import { type RequestListener, createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { test as base } from "./served-folder";

interface Loopback {
  readonly host: string;
  readonly url: string;
  /** The paths that were asked for. */
  readonly received: string[];
}

/** Adds `listen`, which starts a loopback server that lasts as long as the test. */
export const test = base.extend<{ listen: (answer: RequestListener) => Promise<Loopback> }>({
  async listen({ browserName: _browserName }, provide) {
    const stops: (() => void)[] = [];
    await provide(async (answer) => {
      const received: string[] = [];
      const server = createServer((request, response) => {
        received.push(request.url!);
        answer(request, response);
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      stops.push(() => server.close().closeAllConnections());
      const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
      return { host, url: `http://${host}`, received };
    });
    for (const stop of stops) stop();
  },
});

/** A capsule with an action for each script: `[g:Name] x` says "It says " and the script's result. */
export function scriptedCapsule(bodies: Record<string, string>, endpointEntries = "") {
  const names = Object.keys(bodies);
  const endpoints = names.map(
    (name) => `action-endpoint (${name}) { local-endpoint (${name}.js) ${endpointEntries} }`,
  );
  const scripts = names.map((name) => [
    `code/${name}.js`,
    `exports.function = function run($vivContext) {\n  ${bodies[name]}\n};\n`,
  ]);
  return {
    "capsule.bxb":
      "capsule { id (example.probe) version (1.0.0) format (3) targets { target (bixby-mobile-en-US) } }",
    "models/Probe.model.bxb": `text (Note) {}\n${names.map((name) => `action (${name}) { type (Search) output (Note) }`).join("\n")}`,
    "resources/base/endpoints.bxb": `endpoints { action-endpoints {\n${endpoints.join("\n")}\n} }`,
    "resources/en/Note.dialog.bxb":
      'dialog (Result) { match: Note (note) template ("It says #{value(note)}") }',
    ...Object.fromEntries(scripts),
  };
}
