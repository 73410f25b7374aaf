// The way between a template and its text for checking.
import path from "node:path";
import { expect, test } from "vitest";
import { toGenerated, toSource } from "../../src/compiler/emit/check/mappings.ts";
import { checkTextOf } from "../../src/host/check.ts";
import { compileFile } from "../../src/host/compile.ts";
import { valid } from "../types/valid.js";
import { folderWith } from "../support/folder.js";

/** Each name that ends in `_` must map both ways. */
const FILES = {
  "Page.pug": `script(setup).
  import Card_ from "./Card.pug"
  interface Attrs { title_: string }
  let draft_: string = "é😀" // a comment
  function save_(event_: Event, { deep_ }) { draft_ = event_.type_ }
mixin row_(item_, size_ = 1)
  p= item_.text_
h1(class={ wide_ } onclick=save_) é😀 #{title_} #[b= user_?.name_]
each todo_, index_ in todos_
  +row_(todo_, index_)
  - const total_ = count_ + 1
  if total_ > limit_
    a(onclick=() => pick_(total_))
case kind_
  when one_
    include _part
include _part
Card_(label_=title_ aria-x_="a")
input(data-bind="user_.name_")
input(data-bind="draft_")
ul(data-each="rows_" data-key="id_" data-filter="shown_ && \\"é\\" + tag_")
  li(data-value="price_ ? format_(price_()) : $item.note_")`.replaceAll("\n", "\r\n"),
  "_part.pug": '\uFEFFp(title=`a ${included_}`)\n  <i title="#{literal_}">x</i>\n',
};

const folder = () => folderWith(FILES);
const textOf = ({ file, start, end }) => file.text.slice(start, end);

test("each name maps to the same text and back, in the template and its includes", () => {
  const checked = checkTextOf(path.join(folder(), "Page.pug"));
  const files = new Map(
    checked.mappings.map(({ span }) => [path.basename(span.file.path), span.file]),
  );
  expect([...files.keys()].sort()).toEqual(["Page.pug", "_part.pug"]);
  for (const [name, file] of files) {
    for (const { 0: word, index } of file.text.matchAll(/\b[a-z]+_\b/gi)) {
      const span = { file, start: index, end: index + word.length };
      const ranges = toGenerated(checked, span);
      expect(ranges.length, word).toBeGreaterThanOrEqual(name === "_part.pug" ? 2 : 1);
      for (const range of ranges) {
        expect(checked.text.slice(range.start, range.end)).toBe(word);
        const back = toSource(checked, range);
        expect([back.file.path, back.start, back.end]).toEqual([file.path, span.start, span.end]);
      }
    }
  }
});

test("code that pugm has changed maps to all that was written for it", () => {
  const checked = checkTextOf(path.join(folder(), "Page.pug"));
  const sourceOf = (code) => {
    const start = checked.text.indexOf(code);
    return toSource(checked, { start, end: start + code.length });
  };
  expect(textOf(sourceOf("$root.user_?.name_"))).toBe("user_?.name_");
  expect(textOf(sourceOf("$pugm.readPath($root.rows_)"))).toBe("rows_");
  expect(sourceOf("function $setup")).toBeUndefined();
});

test("the declarations and the warnings are those of a compile", () => {
  const views = folderWith(valid);
  for (const name of Object.keys(valid)) {
    const { dts, warnings } = compileFile(path.join(views, name), { lang: "ts" });
    expect(checkTextOf(path.join(views, name)), name).toMatchObject({ dts, warnings });
  }
});
