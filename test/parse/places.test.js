import { expect, test } from "vitest";
import { spanIn } from "../../src/diagnostics/span.ts";
import { parsed } from "./support.js";

const SOURCE = `script(setup).
  let one = 1

    let two
#a.b(c=d.e
     f = g ? "h" : i)&attributes( j )
  | k #{ l } \\#{m} #[n(o=p) q !{r}] s
  | t
  #{u}=   v
<ul>
  <li>#{w}</li>
    <b>x</b>
</ul>
p.
  y \\#[z
    aa #{bb}
  cc
// dd
  ee
-   ff()
-
  gg(
    hh)
if   if_
  p
else if ii
  p
unless jj
  p
case kk
  when ll: p
each { mm }, nn  of  oo
  p
while pp
  p
mixin qq( rr: string, ss = tt)
  p
+qq(uu,
  ...vv)(ww=xx)
+#{yy}(zz)
`;

function* objectsIn(value) {
  if (typeof value !== "object" || value === null) return;
  yield value;
  for (const [key, inner] of Object.entries(value)) if (key !== "file") yield* objectsIn(inner);
}

const snippets = [...objectsIn(parsed(SOURCE).nodes)].filter(({ text, span }) => text && span);

test("each character of each snippet leads back to itself", () => {
  expect(snippets.length).toBeGreaterThan(35);
  for (const snippet of snippets) {
    const found = snippet.text.replace(/[^"]/g, (_, at) => SOURCE[spanIn(snippet, at).start]);
    expect(found).toBe(snippet.text);
  }
});

test("each name in parsed code leads back to itself", () => {
  const names = snippets.flatMap((js) =>
    [...objectsIn(js.node)]
      .filter(({ type }) => type === "Identifier")
      .map(({ name, start }) => [name, SOURCE.substr(spanIn(js, start).start, name.length)]),
  );
  expect(names.length).toBeGreaterThan(25);
  for (const [name, found] of names) expect(found).toBe(name);
});

test("each line's node is placed where the line begins", () => {
  const starts = parsed(SOURCE)
    .nodes.filter(({ type }) => type !== "Text" && type !== "Output")
    .map(({ span }) => SOURCE.slice(span.start).match(/^\S{1,4}/)[0]);
  expect(starts.join(" ")).toBe("scri #a.b p. // - - if unle case each whil mixi +qq( +#{y");
});
