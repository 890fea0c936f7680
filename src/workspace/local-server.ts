// What the page and `capsule-ide serve` agree on.

export const TOKEN_HEADER = "x-capsule-token";

/**
 * The page asks for this file, and a static host gives it as it was built: `null`. Our own server
 * answers with a `LocalServer`.
 */
export const LOCAL_SERVER_FILE = "local-server.json";

export interface LocalServer {
  /** Goes in `TOKEN_HEADER` with each request to `local/NAME`. */
  readonly token: string;
  /** The folder that it was asked to serve. `id` is the same whenever the folder is. */
  readonly folder?: { readonly id: string; readonly name: string };
}

/** An entry of the list at `local/files`. One that was skipped has a reason, and no stamp. */
export type ListedPath = readonly [path: string, stamp: string, reason?: string];
