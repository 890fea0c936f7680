// Node's own TextDecoder misreads CP949 and Windows-1252. In a browser this is the native one.
import { TextDecoder } from "@exodus/bytes/encoding-browser.js";

export const ENCODING_LABELS = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "euc-kr": "CP949",
  "windows-1252": "Windows-1252",
} as const;

export type Encoding = keyof typeof ENCODING_LABELS;

export interface DecodedText {
  /** Without a byte-order mark, and with the line ends of the bytes. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  /** Another encoding in which the bytes are just as valid. */
  readonly alternative?: Encoding;
}

const BYTE_ORDER_MARK = "\ufeff";

/** Detects the encoding unless one is chosen. */
export function decodeText(bytes: Uint8Array, chosen?: Encoding): DecodedText {
  const { encoding, alternative } = chosen ? { encoding: chosen } : detectEncoding(bytes);
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const byteOrderMark = text.startsWith(BYTE_ORDER_MARK);
  return { text: byteOrderMark ? text.slice(1) : text, encoding, byteOrderMark, alternative };
}

function detectEncoding(bytes: Uint8Array): { encoding: Encoding; alternative?: Encoding } {
  const wide = detectUtf16(bytes);
  if (wide) return { encoding: wide };
  if (decodeStrictly(bytes, "utf-8") !== undefined) return { encoding: "utf-8" };
  if (isDamagedUtf8(bytes)) return { encoding: "utf-8", alternative: "windows-1252" };
  const korean = decodeStrictly(bytes, "euc-kr");
  if (korean === undefined) return { encoding: "windows-1252" };
  // An accented letter and its neighbour can pass for one Korean syllable, but seldom for two.
  if (/[가-힣]{2}/.test(korean) && !/[A-Za-z][가-힣][A-Za-z]/.test(korean)) {
    return { encoding: "euc-kr" };
  }
  return /[A-Za-z][가-힣]|[가-힣][A-Za-z]/.test(korean)
    ? { encoding: "windows-1252", alternative: "euc-kr" }
    : { encoding: "euc-kr", alternative: "windows-1252" };
}

/** Legacy text is seldom valid UTF-8 by chance, so a few stray bytes among many good ones are damage. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const wide = new TextDecoder("utf-8").decode(bytes).replace(/\p{ASCII}/gu, "");
  const good = wide.replaceAll("\ufffd", "").length;
  return good > 3 * (wide.length - good);
}

/** By its mark, or by the zero half of ASCII characters. */
function detectUtf16(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, 512);
  const zeros = (parity: number) => sample.filter((byte, at) => at % 2 === parity && !byte).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (bytes.length % 2 !== 0 || Math.abs(even - odd) <= sample.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Returns nothing if the encoding lacks one of the text's characters. */
export function encodeText({
  text,
  encoding,
  byteOrderMark,
}: DecodedText): Uint8Array<ArrayBuffer> | undefined {
  const marked = byteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === "utf-8") return new TextEncoder().encode(marked);
  if (encoding === "utf-16le" || encoding === "utf-16be") {
    const view = new DataView(new ArrayBuffer(marked.length * 2));
    for (let index = 0; index < marked.length; index++) {
      view.setUint16(index * 2, marked.charCodeAt(index), encoding === "utf-16le");
    }
    return new Uint8Array(view.buffer);
  }
  const table = encodingTable(encoding);
  const bytes: number[] = [];
  for (const character of text) {
    const encoded = table.get(character);
    if (!encoded) return undefined;
    bytes.push(...encoded);
  }
  return Uint8Array.from(bytes);
}

const tables = new Map<Encoding, Map<string, number[]>>();

/** Browsers decode legacy encodings but do not encode them, so we invert the decoder. */
function encodingTable(encoding: Encoding): Map<string, number[]> {
  let table = tables.get(encoding);
  if (table) return table;
  tables.set(encoding, (table = new Map()));
  const decoder = new TextDecoder(encoding);
  for (let lead = 0; lead <= 0xff; lead++) {
    const trails = encoding === "euc-kr" && lead > 0x80 ? [...Array(0xff).keys()] : [];
    for (const bytes of [[lead], ...trails.map((trail) => [lead, trail])]) {
      const character = decoder.decode(Uint8Array.from(bytes));
      if (character.length === 1 && character !== "\ufffd") table.set(character, bytes);
    }
  }
  return table;
}
