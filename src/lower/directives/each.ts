import type * as t from "@babel/types";
import { placeIn } from "../../diagnostics/place.js";
import * as b from "../../js/build.js";
import { at } from "../../js/marks.js";
import type { Directive } from "./directive.js";
import { contentOf, parse, read } from "./expression.js";

const NAMED = /^\s*\(?\s*([\w$]+)\s*(?:,\s*([\w$]+)\s*)?\)?\s+in\s+/;

export const each: Directive = {
  name: "data-each",
  lower(attribute, parts, context) {
    const { place } = attribute;
    const source = contentOf(attribute);
    const [head = "", ...names] = NAMED.exec(source.text) ?? [];
    const rest = { text: source.text.slice(head.length), place: placeIn(source, head.length) };
    const companion = (name: string): t.Expression | undefined => {
      const found = parts.attributes.find((other) => other.name === name && other.quoted);
      parts.attributes = parts.attributes.filter((other) => other !== found);
      return found && read(parse(contentOf(found)), context);
    };
    parts.children = [
      {
        type: "Each",
        list: read(parse(rest), context),
        variables: names.filter(Boolean).map((name) => at(place, b.id(name))),
        children: parts.children,
        directive: {
          key: companion("data-key"),
          filter: companion("data-filter"),
          temporaryList: false,
        },
        place,
      },
    ];
  },
};
