import { walk } from "../../syntax/entry";
import type { Capsule } from "../capsule";
import { endpointsOf, scriptReference } from "../endpoints";
import { capsuleId } from "../manifest";
import { type Model, findModel } from "../models";
import { parseScript } from "../parse-script";
import { findModule } from "../script-paths";
import { entryPoint, scriptOf, specifiersIn } from "../scripts";
import type { SourceFile } from "../source-file";
import { assetReference, memberReference, modelReferences } from "./names";
import type { Reference } from "./referent";
import { inputUses } from "./script-parameters";

export function referencesInScript(capsule: Capsule, file: SourceFile): Reference[] {
  return [
    ...inputReferences(capsule, file),
    ...moduleReferences(capsule, file),
    ...referencesInStrings(capsule, file),
  ];
}

/** A string that is an asset's path, or a model's full name as in `$type`, can mean nothing else. */
export function referencesInStrings(capsule: Capsule, file: SourceFile): Reference[] {
  const namespace = `${capsuleId(capsule)}.`;
  // The lookahead lets a closing quote open a candidate too, so an apostrophe hides nothing.
  const candidates = file.text.matchAll(/["'`]([^"'`\n]{1,300})(?=["'`])/g);
  return [...candidates].flatMap(({ 1: text = "", index }) => {
    const written = { text, start: index + 1, end: index + 1 + text.length };
    return text.startsWith(namespace)
      ? modelReferences(capsule, written)
      : assetReference(capsule, written);
  });
}

function inputReferences(capsule: Capsule, file: SourceFile): Reference[] {
  return endpointsOf(capsule).flatMap(({ entry }) =>
    [...walk(entry.children)].flatMap((next) => {
      const script = next.key === "local-endpoint" ? scriptReference(capsule, next) : undefined;
      if (script?.file !== file) return [];
      const node = entryPoint(scriptOf(file), script.exportName?.text)?.signature?.node;
      const action = findModel(capsule, entry.value?.text);
      return (node ? inputUses(file, node).uses : []).flatMap(
        ({ name, prefix = "", neighbours, ...span }) => {
          const isTaken =
            neighbours && ((other: string) => neighbours.has(other) || isReserved(other));
          const respell = (other: string) => ({ ...span, text: prefix + other });
          const found = memberReference(action, "input", { ...span, text: name });
          return found.map((reference) => ({ ...reference, respell, isTaken }));
        },
      );
    }),
  );
}

/**
 * The scripts that may be handed this action's inputs as one object, where their names cannot be
 * followed: each endpoint that lets the object go, and all that it imports.
 */
export function scriptsHandedInputs(action: Model): SourceFile[] {
  const { capsule } = action;
  const handing = endpointsOf(capsule)
    .filter(({ entry }) => findModel(capsule, entry.value?.text) === action)
    .flatMap(({ entry }) => [...walk(entry.children)])
    .flatMap((next) => {
      const script = next.key === "local-endpoint" ? scriptReference(capsule, next) : undefined;
      if (!script?.file) return [];
      const node = entryPoint(scriptOf(script.file), script.exportName?.text)?.signature?.node;
      return !node || inputUses(script.file, node).handsOn ? script.file : [];
    });
  const scripts = new Set(handing);
  for (const script of scripts) {
    for (const { referent } of moduleReferences(capsule, script)) {
      if (referent.kind === "script") scripts.add(referent.file);
    }
  }
  return [...scripts];
}

function moduleReferences(capsule: Capsule, file: SourceFile): Reference[] {
  const codeRoot = `${capsule.root}code/`;
  return specifiersIn(file).flatMap(({ text, start, end }) => {
    const path = findModule(text, file.path, codeRoot, (one) => capsule.project.file(one));
    const module = path && capsule.project.file(path);
    if (!module) return [];
    return {
      start,
      end,
      referent: { kind: "script", name: module.path.slice(codeRoot.length), file: module },
    };
  });
}

function isReserved(name: string): boolean {
  return parseScript(`"use strict"; let ${name};`).error !== undefined;
}
