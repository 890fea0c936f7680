import type { ConversationInput } from "../runtime/contract/input";
import type { ViewNode } from "../runtime/contract/view";
import { type ScreenPart, firstWords, screenParts } from "./screen-parts";

type View = ViewNode | null | undefined;

/** What two parts must share to be the same one, from the surest sign to the weakest. */
const SIGNS: readonly ((part: ScreenPart) => unknown)[] = [
  ({ text, item }) => [text, item && firstWords(item)],
  // The author may have reworded a card, or this device words it otherwise.
  ({ item, node }) => item?.data && (node === item || isOnlyPart(node, item)) && item.data,
  ({ key }) => key === "on-submit",
];

/**
 * An input that was made on one screen, for another screen: handles count positions, which an edit
 * can shift. Returns the words of the part that is no longer there, if one is not.
 */
export function findAgain(
  input: ConversationInput,
  madeOn: View,
  now: View,
): ConversationInput | { readonly missing: string } {
  if (input.kind !== "tap" && input.kind !== "submit" && input.kind !== "select") return input;
  const [before, after] = [screenParts(madeOn), screenParts(now)];
  const found: ScreenPart[] = [];
  let isReworded = false;
  for (const handle of input.kind === "select" ? input.handles : [input.handle]) {
    const part = before.find((each) => each.handle === handle);
    const match = part && counterpart(part, before, after);
    if (!match) return { missing: part?.text || input.label || "the part that was tapped" };
    found.push(match);
    isReworded ||= match.text !== part.text && input.kind !== "submit";
  }
  const label = isReworded ? found.map(({ text }) => text).join(", ") : input.label;
  const handles = found.map(({ handle }) => handle);
  if (input.kind === "select") return { ...input, label, handles };
  return { ...input, label, handle: handles[0] ?? input.handle };
}

function counterpart(
  part: ScreenPart,
  before: readonly ScreenPart[],
  after: readonly ScreenPart[],
): ScreenPart | undefined {
  for (const signOf of SIGNS) {
    const sign = signOf(part) && JSON.stringify(signOf(part));
    const isAlike = (other: ScreenPart) =>
      other.key === part.key && JSON.stringify(signOf(other)) === sign;
    const [twins, matches] = [before.filter(isAlike), after.filter(isAlike)];
    // Among twins the position is all that there is to go by, and it holds only if none came or went.
    if (sign && twins.length === matches.length) return matches[twins.indexOf(part)];
  }
  return undefined;
}

function isOnlyPart(node: ViewNode, item: ViewNode): boolean {
  return screenParts(item).filter(({ key }) => key === node.key).length === 1;
}
