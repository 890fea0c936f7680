/** Control characters, line separators, and the marks that reorder text. */
export const STEERING = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Keeps a capsule's text from steering the terminal, without changing its length. */
export function printable(text: string): string {
  return text.replace(STEERING, (control) => (/\s/.test(control) ? " " : "\ufffd"));
}

/** JSON that parses to the same value, and is as safe on a terminal. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value).replace(
    STEERING,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
