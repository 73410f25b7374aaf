// The mappings of the text for checking, in Volar's form.
import type { CodeInformation, CodeMapping } from "@volar/language-core";
import { covers, type CheckText, type Mapping } from "../../compiler/emit/check/mappings.js";

/** Errors are left out: `pugm check` filters and words them, which a mapping cannot do. */
const NAME: CodeInformation = { completion: true, semantic: true, navigation: true };

/** A definition may lead to code that is printed in another form, but a rename must not edit it. */
const TARGET: CodeInformation = { navigation: { shouldRename: () => false } };

/** The new text of one half of `{ title }`, which must keep the other half. */
export function spellOut(half: Mapping["shorthand"], oldName: string, newName: string): string {
  if (!half) return newName;
  return half === "key" ? `${newName}: ${oldName}` : `${oldName}: ${newName}`;
}

function informationOf({ isExact, shorthand, span }: Mapping): CodeInformation {
  if (!isExact) return TARGET;
  if (!shorthand) return NAME;
  const name = span.file.text.slice(span.start, span.end);
  return {
    ...NAME,
    navigation: { resolveRenameEditText: (text) => spellOut(shorthand, name, text) },
  };
}

/** By the path of each file that the text comes from. Only the innermost mappings are kept. */
export function codeMappings(
  checked: CheckText | undefined,
): Map<string | undefined, CodeMapping[]> {
  const byFile = new Map<string | undefined, CodeMapping[]>();
  let previous: Mapping | undefined;
  for (const mapping of checked?.mappings ?? []) {
    const { start, end, span } = mapping;
    const isInnermost = !previous || !covers(mapping, previous);
    previous = mapping;
    if (!isInnermost) continue;
    const list = byFile.get(span.file.path) ?? [];
    byFile.set(span.file.path, list);
    list.push({
      sourceOffsets: [span.start],
      lengths: [span.end - span.start],
      generatedOffsets: [start],
      generatedLengths: [end - start],
      data: informationOf(mapping),
    });
  }
  return byFile;
}
