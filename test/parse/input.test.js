import path from "node:path";
import { describe, expect, test } from "vitest";
import { compile, compileFile } from "../../src/index.ts";
import { decode } from "../../src/compiler/parse/decode.ts";
import { folderWith } from "../support/folder.js";
import { brief, thrownBy } from "./support.js";

const FILES = {
  "View.pug": `script(setup).
  const greeting = \`é
  😀\`
-
  const list = [1,
    2]
ul(title=greeting
  lang="en")
  each item in list
    li.
      #{item} “one”

      two
  include part
  include note.txt
`,
  "part.pug": "li\n  | 日本語\n  | ✓\n",
  "note.txt": "a\nb\n",
};

const utf16 = (text) => Buffer.from(text, "utf16le");

function compiledAs(save, name = "View.pug") {
  const files = Object.entries(FILES).map(([file, text]) => [
    file.replace("View.pug", name),
    save(text),
  ]);
  const { code, dts, warnings } = compileFile(
    path.join(folderWith(Object.fromEntries(files)), name),
  );
  return { code: code.replace(name, "View.pug"), dts: dts.replace(name, "View.pug"), warnings };
}

describe("the module is the same", () => {
  test.each(
    Object.entries({
      "with a byte order mark": (text) => `\uFEFF${text}`,
      "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
      "with CR": (text) => text.replaceAll("\n", "\r"),
      "with tabs": (text) => text.replace(/^ +/gm, (indent) => "\t".repeat(indent.length / 2)),
      "with four spaces": (text) => text.replace(/^ +/gm, "$&$&"),
      "in UTF-16LE": (text) => utf16(`\uFEFF${text}`),
      "in UTF-16BE": (text) => utf16(`\uFEFF${text}`).swap16(),
      "in UTF-16LE with no mark": utf16,
      "in UTF-16BE with no mark, and CRLF": (text) => utf16(text.replaceAll("\n", "\r\n")).swap16(),
    }),
  )("%s", (_, save) => {
    expect(compiledAs(save)).toEqual(compiledAs(String));
  });

  test("with the extension in capitals", () => {
    expect(compiledAs(String, "View.PUG")).toEqual(compiledAs(String));
  });

  test("from a string with a mark and CRLF", () => {
    expect(compile("\uFEFFp.\r\n  a\r\n  b").code).toBe(compile("p.\n  a\n  b").code);
  });
});

test("bytes that are not UTF-8 are Windows-1252, with a warning at the first", () => {
  const folder = folderWith({ "View.pug": Buffer.from("p\np caf\xe9 \x80\x93\x9f", "latin1") });
  const filename = path.join(folder, "View.pug");
  const { code, warnings } = compileFile(filename);
  expect(code).toBe(compile("p\np café €“Ÿ", { filename }).code);
  expect(warnings.map(brief)).toEqual(["not-utf8 2:6"]);
});

test.each(["", "p", "p a\0bc", "日本語"])(
  "the UTF-8 text %j is not taken for anything else",
  (text) => {
    expect(decode(Buffer.from(text))).toEqual({ text, fallback: false });
  },
);

test("an error names the files seen so far, and the way to the faulty one", () => {
  const folder = folderWith({ "a.pug": "p\ninclude é b", "é b.pug": "include gone" });
  const error = thrownBy(() => compileFile(path.join(folder, "a.pug")));
  expect(error.dependencies).toEqual(
    ["é b.pug", "gone.pug"].map((name) => path.join(folder, name)),
  );
  expect(error.includedFrom).toEqual([
    { filename: path.join(folder, "a.pug"), line: 2, column: 9 },
  ]);
});
