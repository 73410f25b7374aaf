// Finds the outputs that an earlier build left for templates that have since gone.
import path from "node:path";
import { isTemplate, TEMPLATE_EXTENSION } from "../../compiler/parse/extensions.js";
import { isSkipped } from "../inputs.js";
import { entriesOf, foldersUpFrom, statOf } from "../paths.js";
import { outputKey, type Layout } from "./layout.js";
import { isIntactOutput } from "./ownership.js";

const MODULE_EXTENSION = /(?<!\.d)\.[cm]?[jt]s$/;

/** The output folder may be as large as a home folder, so a search gives up after this many names. */
const MOST_ENTRIES = 20_000;

/** The files below a folder, the nearest first. */
function filesBelow(top: string): string[] {
  const files: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    if (files.length + folders.length > MOST_ENTRIES) break;
    for (const entry of entriesOf(folder)) {
      if (isSkipped(entry.name)) continue;
      (entry.isDirectory() ? folders : files).push(folder + path.sep + entry.name);
    }
  }
  return files;
}

/** The names of the project's templates that this build does not hold. */
function namesOfOtherTemplates(sources: ReadonlySet<string>): Set<string> {
  const cwd = process.cwd();
  const project = [...foldersUpFrom(cwd)].find((at) => statOf(path.join(at, "package.json")));
  const others = filesBelow(project ?? cwd).filter(
    (file) => isTemplate(file) && !sources.has(file),
  );
  return new Set(others.map((file) => path.basename(file).replace(TEMPLATE_EXTENSION, "")));
}

/** The signed modules in the output folder that belong to none of `sources`. */
export function staleOutputs(layout: Layout, sources: ReadonlySet<string>): string[] {
  const stemOf = (file: string): string => file.replace(MODULE_EXTENSION, "");
  const stems = new Set([...sources].map((source) => outputKey(layout.stemOf(source))));
  const unclaimed = filesBelow(layout.folder).filter(
    (file) =>
      MODULE_EXTENSION.test(file) && !stems.has(outputKey(stemOf(file))) && isIntactOutput(file),
  );
  if (unclaimed.length === 0) return [];
  // Several builds may share a folder, so an output counts as another's if its template is elsewhere.
  const elsewhere = namesOfOtherTemplates(sources);
  return unclaimed.filter((file) => !elsewhere.has(path.basename(stemOf(file)))).sort();
}
