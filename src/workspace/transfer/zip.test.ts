import { deflateSync, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../limits";
import { hex } from "../testing/workspace";
import { readIncoming } from "./incoming";
import { SHARE_LIMITS, fromShareFragment, toShareFragment } from "./share-link";
import { SHARE_PREFIX } from "./share-prefix";
import { readZip, writeZip } from "./zip";

const X = strToU8("x");
const zipOf = (...paths: string[]) =>
  Buffer.from(zipSync(Object.fromEntries(paths.map((path) => [path, X]))));
const read = (zip: Uint8Array) => readZip(new Blob([zip]));
const pathsIn = async (zip: Uint8Array) => [...(await read(zip)).files.keys()];

/** Puts other bytes in place of a name, without the flag that marks UTF-8. */
function withRawName(name: Uint8Array) {
  const standIn = "N".repeat(name.length);
  const zip = zipOf(`${standIn}.bxb`).toString("latin1");
  return Buffer.from(zip.replaceAll(standIn, Buffer.from(name).toString("latin1")), "latin1");
}

/** A zip of zeros whose headers state the given size. */
function bomb(statedSize: number) {
  const zip = Buffer.from(zipSync({ "zeros.bin": new Uint8Array(2_000_000) }));
  zip.writeUInt32LE(statedSize, 22);
  zip.writeUInt32LE(statedSize, zip.indexOf("PK\x01\x02") + 24);
  return zip;
}

test("unwraps a folder, and says what it skipped", async () => {
  const zip = zipOf(
    "tea-main/capsule.bxb",
    "tea-main/.git/HEAD",
    "tea-main/code/node_modules/a.js",
    "__MACOSX/tea-main/._capsule.bxb",
  );
  expect(await read(zip)).toEqual({
    wrapper: "tea-main",
    files: new Map([["capsule.bxb", X]]),
    skipped: [".git", "node_modules", "__MACOSX"],
    leftOut: new Map(),
  });
});

test.each([
  ["backslashes", zipOf("tea\\capsule.bxb", "tea\\models\\A.bxb"), ["capsule.bxb", "models/A.bxb"]],
  ["./ before names", zipOf("./capsule.bxb", "./models/A.bxb"), ["capsule.bxb", "models/A.bxb"]],
  ["two top folders", zipOf("a/capsule.bxb", "b/capsule.bxb"), ["a/capsule.bxb", "b/capsule.bxb"]],
  ["decomposed Korean", zipOf("녹차.bxb".normalize("NFD")), ["녹차.bxb"]],
  ["CP949 names", withRawName(hex("b3ecc2f7")), ["녹차.bxb"]],
  ["unmarked UTF-8 names", withRawName(strToU8("녹차".normalize("NFD"))), ["녹차.bxb"]],
  ["Western Windows names", withRawName(hex("6e69a46f")), ["niño.bxb"]],
  ["special names", zipOf("constructor", "a/__proto__"), ["constructor", "a/__proto__"]],
])("reads a zip with %s", async (_, zip, paths) => expect(await pathsIn(zip)).toEqual(paths));

test.each([
  ["../", zipOf("a/../../b"), "leads outside"],
  ["..\\", zipOf("..\\b"), "leads outside"],
  ["an absolute path", zipOf("/etc/b"), "leads outside"],
  ["a path twice", zipOf("a/b", "a\\b"), "is there twice"],
  ["deep folders", zipOf(`${"a/".repeat(100)}b`), "folders deep"],
  ["a lying bomb", bomb(100), "damaged"],
  ["its end missing", zipOf("a").subarray(0, 50), "damaged, or not a zip"],
  [
    "a changed byte",
    Buffer.from(zipSync({ a: strToU8("right") }, { level: 0 })).fill("w", 31, 32),
    "damaged",
  ],
])("refuses a zip with %s", (_, zip, message) => expect(read(zip)).rejects.toThrow(message));

test("leaves out a file that is too large, unread, and says so", async () => {
  const { files, leftOut } = await read(bomb(4_000_000_000));
  expect([files.size, [...leftOut.values()]]).toEqual([
    0,
    ["it is larger than the limit of 100 MB"],
  ]);
});

test.each([
  [LIMITS.fileCount + 1, 0, "more than 20,000 files"],
  [6, LIMITS.fileBytes, "more than 500 MB"],
])("refuses %d files of %d bytes before it reads any", async (length, size, message) => {
  const unread = () => Promise.reject(new Error("It was read."));
  const entries = Array.from({ length }, (_, index) => ({ path: `${index}`, size, read: unread }));
  await expect(readIncoming(entries)).rejects.toThrow(message);
});

test("an export holds the same bytes and empty folders, for any reader", async () => {
  const files = { "tea/녹차.bxb": hex("fffe0d000a00"), "tea/empty/": hex(""), "tea/none": hex("") };
  const zip = new Uint8Array(await (await writeZip(Object.entries(files))).arrayBuffer());
  expect(unzipSync(zip)).toEqual(files);
  expect(await pathsIn(zip)).toEqual(["녹차.bxb", "empty/", "none"]);
});

describe("a shared link", () => {
  const fragment = toShareFragment([["tea/__proto__", hex("00ff")]]);

  test("holds the files", async () => {
    const expected = { wrapper: "tea", files: new Map([["__proto__", hex("00ff")]]) };
    expect(await fromShareFragment(fragment)).toMatchObject(expected);
  });

  test("of the first format still opens", async () => {
    const { files } = await fromShareFragment(
      "#capsule=1.C_BmZhFhAIMERY1tN3g92IBMEGYH4hL9RL2SipLXrTvfbFgR4M3IJMKAWzEqgGoN8GYFyTMwAqEpkNYGSwIA",
    );
    expect(files).toEqual(new Map([["a.txt", strToU8("녹차")]]));
  });

  test("is refused if it is cut short, or unpacks without end", async () => {
    await expect(fromShareFragment(fragment.slice(0, -12))).rejects.toThrow("cut short");
    const zeros = deflateSync(new Uint8Array(SHARE_LIMITS.unpackedBytes + 1));
    const huge = SHARE_PREFIX + Buffer.from(zeros).toString("base64url");
    await expect(fromShareFragment(huge)).rejects.toThrow("more than 20 MB");
  });

  test("is not made for a large capsule", () => {
    const large = [["tea/a", new Uint8Array(SHARE_LIMITS.unpackedBytes)]] as const;
    expect(() => toShareFragment(large)).toThrow("Export a zip instead");
  });
});
