import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { fail, type Diagnostic, type Where } from "../../diagnostics/diagnostic.js";
import { MAX_SOURCE } from "../../compiler/parse/limits.js";
import { normalize, toSourceFile } from "../../compiler/parse/source.js";
import { isRecord } from "../../runtime/validate/values.js";
import { isPugmError, reasonOf } from "../../host/errors.js";
import { checkExtension, formatOf } from "./data-format.js";
import { parseJson } from "./json.js";
import { describe, spanOfSyntaxError, wantedExtension } from "../../host/script-errors.js";
import { orStalled, placeInStack } from "./thrown.js";

export const STDIN = "stdin";

const MODULE = /\.[cm]?[jt]s$/i;

async function bytesOf(filename: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = filename === STDIN ? process.stdin : fs.createReadStream(filename);
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_SOURCE) break;
    }
  } catch (error) {
    fail("unreadable-data", filename, { reason: reasonOf(error) });
  }
  if (size > MAX_SOURCE) fail("data-too-large", filename, { limit: MAX_SOURCE / 2 ** 20 });
  return Buffer.concat(chunks);
}

/** The default export, or what it returns if it is a function, or else the named exports. */
async function exportsOf(filename: string): Promise<unknown> {
  const loaded = (await import(pathToFileURL(filename).href)) as Record<string, unknown>;
  if (!("default" in loaded)) return { ...loaded };
  const main = loaded.default as { __esModule?: true; default?: unknown } | undefined;
  const data = main?.__esModule && "default" in main ? main.default : main;
  return typeof data === "function" ? data() : data;
}

function checked(data: unknown, where: Where): object {
  if (isRecord(data)) return data;
  const kind = data == null ? String(data) : Array.isArray(data) ? "a list" : `a ${typeof data}`;
  fail("data-not-object", where, { kind });
}

/** The data in a file, given by its absolute path, or in `STDIN`. */
export async function loadData(
  filename: string,
  warn: (warning: Diagnostic) => void,
): Promise<object> {
  if (MODULE.test(filename)) {
    const data = await orStalled(exportsOf(filename)).catch((error: unknown) => {
      if (isPugmError(error)) throw error;
      const syntax = error instanceof SyntaxError ? spanOfSyntaxError(filename) : undefined;
      const where = syntax ?? placeInStack(error) ?? filename;
      const reason = describe(error);
      const extension = !syntax && wantedExtension(reason);
      const fix = extension ? `Rename it to end in ${extension}` : "Mend the module";
      fail("data-module-failed", where, { reason, fix });
    });
    return checked(data, filename);
  }
  checkExtension(filename);
  const { text } = toSourceFile(await bytesOf(filename), filename, warn);
  // The YAML parser does not take a lone CR for a line end.
  const file = { path: filename, text: normalize(text) };
  const data =
    formatOf(file) === "json" ? parseJson(file) : (await import("./yaml.js")).parseYaml(file);
  return checked(data, { file, start: Math.max(file.text.search(/\S/), 0) });
}
