import { classes, style } from "../html/values.js";
import type { ElementAttrs } from "./hooks.js";
import type { jadeValue } from "./jade.js";
import { CONSTANTS, type JADE } from "./marks.js";

/** Attributes by their written names, with the marks that `constants` and `jadeAttrs` add. */
export type Written = ElementAttrs & { [CONSTANTS]?: string[]; [JADE]?: typeof jadeValue };

/** Marks a handler string as written in the template. No JSON can hold a boxed string. */
export const inline = <Code>(code: Code): Code =>
  typeof code === "string" ? (Object(code) as Code) : code;

type Merged<Sources> = Sources extends [infer First, ...infer Rest]
  ? NonNullable<First> & Merged<Rest>
  : unknown;

/** As `&attributes` does: classes and styles add up, and otherwise the last one wins. */
export function merge<Sources extends unknown[]>(...sources: Sources): Merged<Sources> {
  const all: Written = {};
  for (const given of sources) {
    const source: Written = Object(given);
    for (const [name, value] of Object.entries(source)) {
      if (name === "class") all.class = classes([all.class, value]);
      else if (name === "style" && all.style) all.style = style([all.style, value]);
      else if (name !== "__proto__") all[name] = value;
    }
    if (all[CONSTANTS] || source[CONSTANTS]) {
      const kept = all[CONSTANTS]?.filter((name) => !(name in source)) ?? [];
      all[CONSTANTS] = kept.concat(source[CONSTANTS] ?? []);
    }
  }
  return all as Merged<Sources>;
}
