/** A folder with one of these files is a capsule. */
export const MANIFEST_NAMES = ["capsule.bxb", "capsule.6t"];
