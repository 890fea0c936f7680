import { type Bytes, bytesOfText, isBinaryPath, looksBinary } from "./file-text";
import { LIMITS } from "./limits";
import { type LineEnd, normalizeLineEnds, usualLineEnd } from "./line-ends";
import { type DecodedText, type Encoding, decodeText } from "./text-encoding";

export interface TextFormat extends Omit<DecodedText, "text"> {
  readonly lineEnd: LineEnd;
}

/**
 * One version of a file's content. It never changes. Bytes are the truth, but text and bytes are
 * each worked out from the other only when asked for, so typing costs no encoding.
 */
export class WorkspaceFile {
  #encoded?: { readonly bytes: Bytes; readonly chosenEncoding?: Encoding };
  #read?: { readonly text?: string; readonly format?: TextFormat };
  /** Until an edited text is encoded: the version whose encoding and line ends it takes. */
  #original?: WorkspaceFile;
  #editedText?: string;

  private constructor() {}

  static ofBytes(bytes: Bytes, chosenEncoding?: Encoding): WorkspaceFile {
    const file = new WorkspaceFile();
    file.#encoded = { bytes, chosenEncoding };
    return file;
  }

  /** `original` lends its encoding and line ends. */
  static ofText(text: string, original?: WorkspaceFile): WorkspaceFile {
    const file = new WorkspaceFile();
    file.#editedText = normalizeLineEnds(text);
    file.#original = original && (original.#encoded ? original : original.#original);
    return file;
  }

  get bytes(): Bytes {
    return this.encoded().bytes;
  }

  /** Set where detection is not to be trusted with these bytes. */
  get chosenEncoding(): Encoding | undefined {
    return this.encoded().chosenEncoding;
  }

  /** How the text is stored. Nothing if the file is too large to be read as text. */
  get format(): TextFormat | undefined {
    return this.#original?.format ?? this.read().format;
  }

  /** With line feeds only. Nothing if the file is binary, by its path or its bytes, or too large. */
  textAt(path: string): string | undefined {
    if (this.#editedText !== undefined || isBinaryPath(path)) return this.#editedText;
    const { text } = this.read();
    return text === undefined || (!this.chosenEncoding && looksBinary(path, text))
      ? undefined
      : text;
  }

  sameContent(other: WorkspaceFile | undefined): boolean {
    if (this === other) return true;
    const [mine, theirs] = [this.bytes, other?.bytes];
    return mine.length === theirs?.length && mine.every((byte, index) => byte === theirs[index]);
  }

  private encoded() {
    if (this.#encoded) return this.#encoded;
    const original = this.#original;
    const { bytes, encoding } = bytesOfText(
      this.#editedText ?? "",
      original?.bytes,
      original?.chosenEncoding,
    );
    // An edit must not change what a legacy encoding is detected as.
    const settled = original?.format?.alternative === undefined && encoding !== "utf-8";
    const misread = encoding !== "utf-8" && decodeText(bytes).encoding !== encoding;
    this.#original = undefined;
    return (this.#encoded = { bytes, chosenEncoding: settled || misread ? encoding : undefined });
  }

  private read() {
    if (this.#read) return this.#read;
    const { bytes, chosenEncoding } = this.encoded();
    const decoded = bytes.length > LIMITS.textBytes ? undefined : decodeText(bytes, chosenEncoding);
    if (!decoded) return (this.#read = {});
    const { text, ...format } = decoded;
    return (this.#read = {
      text: this.#editedText ?? normalizeLineEnds(text),
      format: { ...format, lineEnd: usualLineEnd(text) },
    });
  }
}

/** The content of a folder's own entry, which keeps the folder while it is empty. */
export const NO_CONTENT = WorkspaceFile.ofBytes(new Uint8Array());
