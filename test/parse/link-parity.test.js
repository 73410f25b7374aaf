import path from "node:path";
import fc from "fast-check";
import pug from "pug";
import { expect, test } from "vitest";
import { folderWith, write } from "../support/folder.js";
import { htmlOf, parsedFile } from "./support.js";

const FILES = 5;
const pick = fc.constantFrom;
const blockLine = fc
  .tuple(pick("block", "block", "append", "prepend"), pick("x", "y", "z"))
  .map((words) => words.join(" "));

/** A file names only later ones, so there is no cycle. */
function template(index) {
  const later = Array.from({ length: FILES - index - 1 }, (_, at) => index + at + 1);
  const includes = later.slice(-2).map((name) => `include ${name}`);
  // Its block holds no named one, which Pug loses track of where two yields share it.
  const filled = includes.flatMap((line) => [`${line}\n  b ${index}`, `${line}\n  b\n    yield`]);
  const leaf = fc.oneof(
    pick("yield", ...includes, ...filled),
    fc.nat(99).map((n) => `i ${index}.${n}`),
    blockLine,
  );
  const under = (head, depth) =>
    fc.tuple(head, body(depth)).map(([line, inner]) => `${line}\n${inner.replace(/^/gm, "  ")}`);
  const several = (node) =>
    fc.array(node, { minLength: 1, maxLength: 3 }).map((all) => all.join("\n"));
  const head = fc.oneof(blockLine, pick("div", "if true", "each n in [1]"));
  const body = (depth) => several(depth === 0 ? leaf : fc.oneof(leaf, under(head, depth - 1)));
  const plain = body(2).map((text) => `block x\nblock y\n${text}`);
  if (later.length === 0) return plain;
  const extending = several(under(blockLine, 1)).map((text) => `extends ${later[0]}\n${text}`);
  return fc.oneof(plain, { weight: 3, arbitrary: extending });
}

function renderWithPug(filename) {
  try {
    return pug.renderFile(filename, { compileDebug: false });
  } catch (error) {
    // Where a shared `yield` is given a block with a `yield`, Pug puts that block inside itself.
    fc.pre(!(error instanceof RangeError));
    throw error;
  }
}

function outcome(render) {
  try {
    return render();
  } catch (error) {
    if (error.code === "PUG:UNEXPECTED_BLOCK" || error.code === "unknown-block") return "refused";
    throw error;
  }
}

test("random layouts, includes and yields link as in Pug", { timeout: 0 }, () => {
  const folder = folderWith();
  const cache = new Map();
  const files = fc.tuple(...Array.from({ length: FILES }, (_, index) => template(index)));
  let linked = 0;
  const property = fc.property(files, (sources) => {
    write(folder, Object.fromEntries(sources.map((source, index) => [`${index}.pug`, source])));
    const wanted = outcome(() => renderWithPug(path.join(folder, "0.pug")));
    expect(outcome(() => htmlOf(parsedFile(folder, "0.pug", { cache })))).toBe(wanted);
    if (wanted !== "refused") linked++;
  });
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    // A shorter search would link too few of them.
    numRuns: Math.max(Number(process.env.RUNS ?? 100), 40),
  });
  expect(linked).toBeGreaterThan(20);
});
