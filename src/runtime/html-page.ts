// `m.trust` parses its string inside a `div`, where `html`, `head` and `body` are ignored. So in a
// string that is a page, or a part of one, those three become elements around trusted content.
import m from "mithril";
import type { PageTag } from "./html-writer.js";
import { decode } from "./source-text.js";

/** The writer has put quotes around each value. */
const ATTRIBUTE = /[\s/]*([^\s/>=]+)(?:\s*=\s*(["'])([^]*?)\2)?/g;
const PROLOGUE = /^(?:\s|<!--(?:(?!-->)[^])*-->|<![^-][^>]*>)*$/;

function attributesOf(source: string): m.Attributes {
  const [, ...attributes] = source.matchAll(ATTRIBUTE);
  // A capital makes Mithril set the attribute, and not a property. Of two alike, the first counts.
  const entries = attributes.map(([, name = "", , value = ""]) => [
    name.toLowerCase().replace(/^./, (letter) => letter.toUpperCase()),
    decode(value),
  ]);
  return Object.fromEntries(entries.reverse());
}

/** Returns nothing for a string that does not begin with one of the three. */
export function page(html: string, tags: readonly PageTag[]): m.Children[] | undefined {
  if (!tags[0] || !PROLOGUE.test(html.slice(0, tags[0].from))) return undefined;
  let index = 0;
  let offset = 0;
  const childrenOf = (parent: string): m.Children[] => {
    const children: m.Children[] = [];
    for (;;) {
      const next = tags[index];
      children.push(m.trust(html.slice(offset, next?.from)));
      offset = next?.from ?? html.length;
      // A `body` also ends a `head` that has no end tag.
      if (!next || (parent === "head" && next.tag === "body")) return children;
      index++;
      offset = next.to;
      if (next.isEndTag && next.tag === parent) return children;
      const fits = parent === "" || (parent === "html" && next.tag !== "html");
      if (next.isEndTag || !fits) continue;
      const attrs = attributesOf(html.slice(next.from, next.to));
      children.push(m(next.tag, attrs, childrenOf(next.tag)));
    }
  };
  return childrenOf("");
}
