import { once } from "node:events";
import { readFileSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { fixtureFolder } from "../testing/run-cli";
import { startServer } from "./server";

async function serving() {
  const base = realpathSync(
    fixtureFolder(
      "//- site/index.html\npage\n//- served/capsule.bxb\nown\n//- served/.git/config\nsecret\n//- outside/secret\nsecret\n",
    ),
  );
  const folder = join(base, "served");
  symlinkSync(join(base, "outside"), join(folder, "folder-link"));
  symlinkSync(join(base, "outside/secret"), join(folder, "file-link"));
  symlinkSync(join(base, "outside/new"), join(folder, "dangling-link"));
  symlinkSync(join(folder, ".git/config"), join(folder, "git-link"));
  symlinkSync(join(folder, "capsule.bxb"), join(folder, "inner-link"));
  const server = await startServer({ site: join(base, "site"), port: 0, folder });
  onTestFinished(() => server.close().closeAllConnections());
  const { address: host, port } = server.address() as any;

  async function send(path: string, { headers = {}, method = "GET", body = "" } = {}) {
    const [response] = await once(
      request({ host, port, path, method, headers }).end(body),
      "response",
    );
    return { status: response.statusCode, text: await text(response) };
  }
  const headers = { "x-capsule-token": JSON.parse((await send("/local-server.json")).text).token };
  const files = (query = {}, method = "GET", body = "") =>
    send(`/local/files?${new URLSearchParams(query).toString()}`, { headers, method, body });
  return { base, folder, host, send, headers, files };
}

test("answers only its own page, on loopback", async () => {
  const { host, send, headers } = await serving();
  expect([host, (await send("/")).text]).toEqual(["127.0.0.1", "page\n"]);
  expect((await send("/local/files", { headers })).status).toBe(200);
  expect((await send("/local/files")).status).toBe(403);
  expect((await send("/../outside/secret")).status).toBe(404);
  for (const stranger of [
    { host: "rebound.example" },
    { origin: "https://other.example" },
    { origin: "null" },
    { "sec-fetch-site": "same-site" },
  ]) {
    for (const path of ["/local/files", "/local-server.json"]) {
      expect((await send(path, { headers: { ...headers, ...stranger } })).status).toBe(403);
    }
  }
});

test("reads and writes nothing outside the folder, links included", async () => {
  const { base, files } = await serving();
  expect([...new Map(JSON.parse((await files()).text)).keys()]).toEqual([
    "capsule.bxb",
    "inner-link",
  ]);
  for (const path of [
    "../outside/secret",
    "..\\outside\\secret",
    join(base, "outside/secret"),
    "folder-link/secret",
    "folder-link/new",
    "folder-link/made/",
    "file-link",
    "dangling-link",
    "git-link",
    ".git/config",
    ".git/hooks/new",
  ]) {
    expect((await files({ path })).status, path).toBe(409);
    expect((await files({ path }, "PUT", "written")).status, path).toBe(409);
    expect((await files({ path, expected: "any" }, "DELETE")).status, path).toBe(409);
  }
  expect(readdirSync(join(base, "outside"))).toEqual(["secret"]);
});

test("writes only over the version that was seen, under the disk's own spelling", async () => {
  const { folder, files } = await serving();
  const decomposed = join(folder, "녹차".normalize("NFD"));
  writeFileSync(decomposed, "first");
  const expected = new Map(JSON.parse((await files()).text)).get("녹차");
  expect((await files({ path: "녹차", expected }, "PUT", "second")).status).toBe(200);
  expect((await files({ path: "녹차", expected }, "PUT", "stale")).status).toBe(409);
  expect(readFileSync(decomposed, "utf8")).toBe("second");
});

test("moves only inside the folder, and onto nothing", async () => {
  const { folder, files } = await serving();
  for (const to of ["../outside/new", "folder-link/new", ".git/new", "inner-link"]) {
    expect((await files({ path: "capsule.bxb", to }, "POST")).status, to).toBe(409);
  }
  expect((await files({ path: "file-link", to: "new" }, "POST")).status).toBe(409);
  expect((await files({ path: "capsule.bxb", to: "sub/new" }, "POST")).status).toBe(200);
  expect(readFileSync(join(folder, "sub/new"), "utf8")).toBe("own\n");
});
