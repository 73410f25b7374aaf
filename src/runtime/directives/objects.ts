import { afterDraw, type ElementAttrs } from "../hooks.js";
import { PROPS } from "../marks.js";
import { read, type Owner } from "./values.js";

/** Reads each field. Among attributes a handler stays a function, and `truthy` drops the falsy. */
export function readAll(fields: object | null | undefined, mode?: "attrs" | "truthy"): Owner {
  const all: Owner = {};
  for (const [name, held] of Object.entries(fields ?? {})) {
    const value: unknown = mode && /^on/i.test(name) ? held : read(fields as Owner, name);
    all[name] = value || mode !== "truthy" ? value : undefined;
  }
  return all;
}

/** Names that come from the data are not `trusted`, and cannot bring markup. */
export const setProps = (
  attrs: ElementAttrs,
  props: object | null | undefined,
  trusted?: boolean,
): ElementAttrs =>
  afterDraw<Owner>({ ...attrs, [PROPS]: [props, trusted] }, ({ dom }) => {
    for (const [name, given] of Object.entries(props ?? {})) {
      // A text property would show "undefined".
      const value: unknown = typeof dom[name] === "string" ? (given ?? "") : given;
      if (dom[name] !== value && (trusted || !/HTML$|^__|^srcdoc$/.test(name))) dom[name] = value;
    }
  });
