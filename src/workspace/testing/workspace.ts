import { Workspace } from "../workspace";

export function write(path: string, text: string) {
  return { kind: "write", path, text } as const;
}

export function move(path: string, to: string) {
  return { kind: "move", path, to } as const;
}

export function remove(path: string) {
  return { kind: "remove", path } as const;
}

export function workspaceOf(files: Record<string, string>) {
  const workspace = new Workspace();
  workspace.apply(Object.entries(files).map(([path, text]) => write(path, text)));
  return workspace;
}

export function textsOf(workspace: Workspace) {
  return Object.fromEntries(
    [...workspace.files.keys()].map((path) => [path, workspace.text(path)]),
  );
}

export function hex(text: string) {
  return new Uint8Array(Buffer.from(text, "hex"));
}
