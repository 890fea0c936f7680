// Keys are written `Mod+Shift+P`, where Mod is Cmd on a Mac and Ctrl elsewhere.

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);
const MAC_SIGNS: Record<string, string> = { Mod: "⌘", Shift: "⇧", Alt: "⌥" };
const CODES: Record<string, string> = { "\\": "Backslash", ".": "Period", ",": "Comma" };

export function describeKeys(keys: string): string {
  const parts = keys.split("+");
  if (IS_MAC) return parts.map((part) => MAC_SIGNS[part] ?? part).join("");
  return keys.replace("Mod", "Ctrl");
}

export type KeyPress = Pick<
  KeyboardEvent,
  "key" | "code" | "ctrlKey" | "metaKey" | "shiftKey" | "altKey"
>;

export function isPressed(event: KeyPress, keys: string): boolean {
  const parts = keys.split("+");
  const key = parts.at(-1) ?? "";
  // A Korean layout, or Option on a Mac, gives other letters: then the key's place counts.
  const samePlace = !/^[a-z]$/i.test(event.key) && event.code === (CODES[key] ?? `Key${key}`);
  return (
    (event.key?.toLowerCase() === key.toLowerCase() || samePlace) &&
    (IS_MAC ? event.metaKey : event.ctrlKey) === parts.includes("Mod") &&
    event.shiftKey === parts.includes("Shift") &&
    event.altKey === parts.includes("Alt")
  );
}
