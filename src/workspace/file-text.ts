import { LIMITS, isSourcePath } from "./limits";
import { normalizeLineEnds, restoreLineEnds } from "./line-ends";
import { type Encoding, decodeText, encodeText } from "./text-encoding";

export type Bytes = Uint8Array<ArrayBuffer>;

const BINARY_EXTENSIONS =
  /\.(png|jpe?g|gif|webp|ico|bmp|mp[34]|mov|webm|wav|ogg|zip|gz|apk|psd|pptx|pdf|woff2?|ttf)$/i;

/** macOS puts a file's attributes in `._NAME` where a disk has no place for them. */
const ATTRIBUTE_FILE = /(?:^|\/)\._[^/]*$/;

export function isBinaryPath(path: string): boolean {
  return BINARY_EXTENSIONS.test(path) || ATTRIBUTE_FILE.test(path);
}

/** Whether a capsule or a story is made of such files. */
export function isCapsuleTextPath(path: string): boolean {
  return (isSourcePath(path) || /\.(json|ya?ml)$/i.test(path)) && !isBinaryPath(path);
}

/** A NUL marks a file of unknown kind as binary. In a capsule's own text it is a fault to report. */
export function looksBinary(path: string, text: string): boolean {
  return !isCapsuleTextPath(path) && text.includes("\0");
}

/** A file as the editor and the engine see it: decoded, with line feeds. Nothing if binary. */
export function textOfBytes(path: string, bytes: Bytes, chosen?: Encoding): string | undefined {
  if (isBinaryPath(path) || bytes.length > LIMITS.textBytes) return undefined;
  const { text } = decodeText(bytes, chosen);
  return looksBinary(path, text) ? undefined : normalizeLineEnds(text);
}

/**
 * The bytes of an edited text, in the encoding and with the line ends of the old bytes. If that
 * encoding cannot hold the text, the file becomes UTF-8 so that no character is lost.
 */
export function bytesOfText(
  text: string,
  old?: Bytes,
  chosen?: Encoding,
): { bytes: Bytes; encoding: Encoding } {
  const format = old && decodeText(old, chosen);
  const restored = format ? restoreLineEnds(text, format.text) : text;
  const bytes = format && encodeText({ ...format, text: restored });
  if (bytes) return { bytes, encoding: format.encoding };
  return { bytes: new TextEncoder().encode(restored), encoding: "utf-8" };
}
