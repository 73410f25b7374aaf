// Tells which format a data file is in, and refuses by name those that would be misread as YAML.
import path from "node:path";
import { fail } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/span.js";

const UNSUPPORTED = new Map([
  [".toml", "TOML"],
  [".csv", "CSV"],
  [".tsv", "TSV"],
  [".ini", "INI"],
  [".xml", "XML"],
  [".jsonl", "JSON Lines"],
  [".ndjson", "JSON Lines"],
  [".xls", "a spreadsheet"],
  [".xlsx", "a spreadsheet"],
  [".ods", "a spreadsheet"],
]);

/** Refuses a file by its name, before its bytes are taken for text. */
export function checkExtension(filename: string): void {
  const format = UNSUPPORTED.get(path.extname(filename).toLowerCase());
  if (format) fail("unsupported-data", filename, { format });
}

const TOML_LINE = /^([\w."-]+ *=|\[\[?[a-z_][\w.-]*\]\]?\s*(#|$))/i;
/** `{`, `[` or a comment. Most faulty JSON is valid YAML with another meaning, so it must be JSON. */
const JSON_START = /^\s*([{[]|\/[/*])/;

/** The name of a format that the first two lines show, where it is neither JSON nor YAML. */
function guessUnsupported(text: string): string | undefined {
  const [first = "", second = ""] = text.slice(0, 10_000).match(/^ *[^\s#].*/gm) ?? [];
  if (TOML_LINE.test(first)) return "TOML";
  if (JSON_START.test(first) || /^[-%]|:(\s|$)/.test(first)) return undefined;
  if (/^<[?a-z]/i.test(first)) return "XML";
  const isTable = [",", ";", "\t"].some((mark) => first.includes(mark) && second.includes(mark));
  return isTable ? "CSV" : undefined;
}

/** By the extension, or for stdin and other files, by how the text starts. */
export function formatOf(file: SourceFile): "json" | "yaml" {
  const { path: filename = "", text } = file;
  const fence = /^\s*(?=```)/.exec(text);
  if (fence) fail("data-in-fence", { file, start: fence[0].length });
  if (/\.jsonc?$/i.test(filename)) return "json";
  if (/\.ya?ml$/i.test(filename)) return "yaml";
  const format = guessUnsupported(text);
  if (format) fail("unsupported-data", filename, { format });
  return JSON_START.test(text) ? "json" : "yaml";
}
