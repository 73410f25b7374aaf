import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../src/index.ts";
import { appWith } from "../support/folder.js";

const MEGABYTE = 1024 * 1024;
const count = (length, make) => Array.from({ length }, (_, index) => make(index));
const nested = (levels, line = "div") => count(levels, (at) => " ".repeat(at) + line).join("\n");

/** The files `0.pug` to `last.pug`, where each but the last is made from the name of the next. */
const chain = (last, make, end = "p") => ({
  ...Object.fromEntries(count(last, (at) => [`${at}.pug`, make(at + 1)])),
  [`${last}.pug`]: end,
});

const SCRIPT = `
  import { compileFile } from "pugm";
  try {
    compileFile("0.pug");
  } catch (error) {
    console.log(error.name, error.code);
  }`;

function outcomeIn(folder) {
  const flags = ["--max-old-space-size=512", "--input-type=module", "--eval", SCRIPT];
  return execFileSync(process.execPath, flags, { cwd: folder, encoding: "utf8" }).trim();
}

describe("under a heap of 512 MB, the compiler refuses", () => {
  const large = "p\n".repeat(4 * MEGABYTE) + "p";
  test.each([
    ["a source over 8 MB", { "0.pug": large }, "source-too-large"],
    ["an include over 8 MB", chain(1, () => "include 1", large), "source-too-large"],
    ["257 levels", { "0.pug": nested(257) }, "nesting-too-deep"],
    ["3,000 levels of if", { "0.pug": nested(3000, "if a") }, "nesting-too-deep"],
    ["levels on one line", { "0.pug": "a: ".repeat(100_000) + "b" }, "nesting-too-deep"],
    ["levels of #[", { "0.pug": "p " + "#[b ".repeat(100_000) }, "nesting-too-deep"],
    ["levels of brackets", { "0.pug": "p(a=" + "[".repeat(100_000) }, "nesting-too-deep"],
    ["levels of code", { "0.pug": "= " + "!".repeat(100_000) + "a" }, "code-too-deep"],
    ["levels across includes", chain(200, (next) => `a: b: include ${next}`), "nesting-too-deep"],
    ["a long chain of includes", chain(300, (next) => `include ${next}`), "nesting-too-deep"],
    [
      "levels across layouts",
      chain(
        100,
        (next) => `extends ${next}\nblock b${next}\n ${"a: ".repeat(200)}block b${next - 1}`,
        "block b100",
      ),
      "nesting-too-deep",
    ],
    [
      "includes that double",
      chain(40, (next) => `include ${next}\n`.repeat(2)),
      "expansion-too-large",
    ],
    [
      "yields that double",
      chain(1, () => nested(60, "include 1") + `\n${" ".repeat(60)}p`, "yield\nyield"),
      "expansion-too-large",
    ],
    [
      "blocks that double",
      chain(
        40,
        (next) => `extends ${next}\nblock b${next}` + `\n  block b${next - 1}`.repeat(2),
        "block b40",
      ),
      "expansion-too-large",
    ],
    ["an include cycle", chain(3, (next) => `include ${next}`, "include 1"), "include-cycle"],
    ["a layout that extends itself", { "0.pug": "extends 0" }, "include-cycle"],
  ])("%s", (_, files, code) => {
    expect(outcomeIn(appWith(files))).toBe(`PugmError ${code}`);
  });

  test.skipIf(process.platform === "win32")("a pipe, which would never end", () => {
    const folder = appWith({ "0.pug": "include pipe.txt" });
    execFileSync("mkfifo", [path.join(folder, "pipe.txt")]);
    expect(outcomeIn(folder)).toBe("PugmError include-unreadable");
  });

  test("a cycle through a link to a folder", () => {
    const folder = appWith({ "0.pug": "include here/0" });
    fs.symlinkSync(folder, path.join(folder, "here"), "junction");
    expect(outcomeIn(folder)).toBe("PugmError include-cycle");
  });
});

describe("at the limits, it compiles", () => {
  test.each([
    ["256 levels of tags", `${nested(256)} text`, "text"],
    ["255 levels of each", `${nested(255, "each a in b")}\n${" ".repeat(255)}p text`, "text"],
    ["a sum of 1,000 terms", "p= " + "a + ".repeat(999) + "last", "last"],
    ["exactly 8 MB", "p end\n//-".padEnd(8 * MEGABYTE, "x"), "end"],
  ])("%s", (_, source, word) => {
    expect(compile(source, { sourceMap: true }).code).toContain(word);
  });
});
