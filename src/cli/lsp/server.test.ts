import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
  existsSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import * as lsp from "vscode-languageserver-protocol/node";
import { TEA_SHOP } from "../../language/testing/tea-shop";
import { fixtureFolder } from "../testing/run-cli";

const outDir = mkdtempSync(join(tmpdir(), "capsule-ide-build-"));
beforeAll(async () => {
  await build({ configFile: "vite.cli.config.ts", build: { outDir, emptyOutDir: true } });
  writeFileSync(join(outDir, "package.json"), '{ "type": "module" }');
}, 120_000);
afterAll(() => rmSync(outDir, { recursive: true }));

const FULL_CLIENT = {
  textDocument: { completion: { completionItem: { snippetSupport: true } } },
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["create", "rename"] } },
};
const VIEW = "resources/base/Tea.view.bxb";
const PATIENT = { timeout: 20_000 };

/** The built command, driven by the protocol library that VS Code's own client is made of. */
async function startEditor({
  capabilities = FULL_CLIENT,
  withWorkspace = true,
  linked = false,
} = {}) {
  const folder = linked ? join(fixtureFolder(""), "link") : fixtureFolder(TEA_SHOP);
  if (linked) symlinkSync(fixtureFolder(TEA_SHOP), folder);
  const server = spawn(process.execPath, [join(outDir, "main.js"), "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  onTestFinished(() => void server.kill());
  const connection = lsp.createProtocolConnection(
    new lsp.StreamMessageReader(server.stdout),
    new lsp.StreamMessageWriter(server.stdin),
  );
  const diagnostics = new Map();
  connection.onNotification(
    lsp.PublishDiagnosticsNotification.type,
    (news) => void diagnostics.set(news.uri, news.diagnostics),
  );
  connection.listen();
  const rootUri = withWorkspace ? pathToFileURL(folder).href : null;
  await connection.sendRequest(lsp.InitializeRequest.type, {
    processId: null,
    rootUri,
    capabilities,
  });
  await connection.sendNotification(lsp.InitializedNotification.type, {});

  const uriOf = (path) => pathToFileURL(join(folder, path)).href;
  const read = (path) => readFileSync(join(folder, path), "utf8");
  return {
    server,
    connection,
    folder,
    uriOf,
    read,
    codesOf: (path) => diagnostics.get(uriOf(path))?.map(({ code }) => code) ?? [],
    /** Opens a buffer, and returns the place of its `‸`. */
    open: async (path, marked) => {
      const textDocument = {
        uri: uriOf(path),
        languageId: "bxb",
        version: 1,
        text: marked.replace("‸", ""),
      };
      await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
      const lines = marked.split("‸")[0].split("\n");
      return { textDocument, position: { line: lines.length - 1, character: lines.at(-1).length } };
    },
  };
}

test.each([false, true])(
  "reports problems as buffers and files change (linked root: %s)",
  async (linked) => {
    const { connection, open, codesOf, folder } = await startEditor({ linked });
    const path = "models/Cup.model.bxb";
    const { textDocument } = await open(path, "name (Cup) {\r\n  extends (‸Titel)\r\n}");
    await expect.poll(() => codesOf(path), PATIENT).toEqual(["unknown-concept"]);

    writeFileSync(join(folder, "models/Titel.model.bxb"), "name (Titel)");
    await expect.poll(() => codesOf(path), PATIENT).toEqual([]);
    await connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument,
      contentChanges: [{ text: "name (Cup) }" }],
    });
    await expect.poll(() => codesOf(path), PATIENT).toEqual(["syntax"]);
    await connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument });
    await expect.poll(() => codesOf(path), PATIENT).toEqual([]);
  },
);

test("completes, explains, navigates, renames and formats", async () => {
  const { connection, open, read, uriOf } = await startEditor();
  const draft = await open("models/Cup.model.bxb", "structure(Cup){‸}");
  const { items } = await connection.sendRequest(lsp.CompletionRequest.type, draft);
  expect(items.find(({ label }) => label === "extends").textEdit.newText).toBe("extends ($1)");
  const options = { tabSize: 2, insertSpaces: true };
  expect(
    await connection.sendRequest(lsp.DocumentFormattingRequest.type, { ...draft, options }),
  ).toHaveLength(3);

  const at = await open(VIEW, read(VIEW).replace("match: Tea", "match: T‸ea"));
  expect((await connection.sendRequest(lsp.HoverRequest.type, at)).contents.value).toContain(
    "structure (Tea)",
  );
  expect(await connection.sendRequest(lsp.DefinitionRequest.type, at)).toMatchObject([
    { uri: uriOf("models/Tea.model.bxb") },
  ]);
  const uses = await connection.sendRequest(lsp.ReferencesRequest.type, {
    ...at,
    context: { includeDeclaration: false },
  });
  expect(uses.map(({ uri }) => uri)).toContain(uriOf("resources/en/t.training.bxb"));

  const { documentChanges } = await connection.sendRequest(lsp.RenameRequest.type, {
    ...at,
    newName: "Brew",
  });
  expect(documentChanges).toContainEqual({
    kind: "rename",
    oldUri: uriOf("models/Tea.model.bxb"),
    newUri: uriOf("models/Brew.model.bxb"),
  });
  await expect(
    connection.sendRequest(lsp.RenameRequest.type, { ...at, newName: "Kind" }),
  ).rejects.toThrow("There is already a model named 'Kind'.");

  const files = [{ oldUri: uriOf("assets/images"), newUri: uriOf("assets/art") }];
  const followed = await connection.sendRequest(lsp.WillRenameFilesRequest.type, { files });
  expect(followed.documentChanges.map(({ edits }) => edits[0].newText)).toEqual([
    "art/cup.png",
    "art/cup.png",
  ]);
});

test("fixes one problem, or all with its code", async () => {
  const { connection, open, uriOf } = await startEditor();
  await open("models/Pot.model.bxb", "name (Pot) { extends (Titel) }");
  const { textDocument, position } = await open(
    "models/Cup.model.bxb",
    "name (Cup) { extends (‸Titel) }",
  );
  const actions = await connection.sendRequest(lsp.CodeActionRequest.type, {
    textDocument,
    range: { start: position, end: position },
    context: { diagnostics: [] },
  });
  const editsOf = ({ edit }) =>
    edit.documentChanges.map((change) => [change.textDocument.uri, change.edits[0].newText]);
  expect(editsOf(actions[0])).toEqual([[textDocument.uri, "Title"]]);
  expect(actions.at(-1).title).toBe("Fix all 2 unknown-concept problems");
  expect(editsOf(actions.at(-1))).toEqual([
    [textDocument.uri, "Title"],
    [uriOf("models/Pot.model.bxb"), "Title"],
  ]);
});

test("serves a plain editor that opens one file, and leaves nothing behind", async () => {
  const { connection, open, read, server } = await startEditor({
    capabilities: {},
    withWorkspace: false,
  });
  const path = "models/Tea.model.bxb";
  const at = await open(path, read(path).replace("me.Field", "me.Fi‸eld"));
  const [{ uri }] = await connection.sendRequest(lsp.DefinitionRequest.type, at);
  expect(readFileSync(fileURLToPath(uri), "utf8")).toContain("enum (Field)");
  expect(statSync(fileURLToPath(uri)).mode & 0o222).toBe(0);

  const top = { ...at, position: { line: 0, character: 12 } };
  const edit = await connection.sendRequest(lsp.RenameRequest.type, { ...top, newName: "Brew" });
  expect(Object.keys(edit)).toEqual(["changes"]);
  const draft = await open("models/Cup.model.bxb", "‸");
  const { items } = await connection.sendRequest(lsp.CompletionRequest.type, draft);
  expect(items.map(({ textEdit }) => textEdit.newText)).toContain("structure");

  await connection.sendRequest(lsp.ShutdownRequest.type);
  await connection.sendNotification(lsp.ExitNotification.type);
  expect(await once(server, "exit")).toEqual([0, null]);
  expect(existsSync(fileURLToPath(uri))).toBe(false);
});
