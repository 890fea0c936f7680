import { toBase64 } from "@exodus/bytes/base64.js";
import type { Bytes } from "../file-text";
import type { WorkspaceFile } from "../workspace-file";

const hashes = new WeakMap<WorkspaceFile, string>();

export async function hashOf(file: WorkspaceFile | undefined): Promise<string | undefined> {
  if (file && !hashes.has(file)) hashes.set(file, await hashBytes(file.bytes));
  return file && hashes.get(file);
}

export async function hashBytes(bytes: Bytes): Promise<string> {
  return toBase64(new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)));
}
