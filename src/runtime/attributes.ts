import { attr as attributeValue } from "../html/values.js";
import type { Shown } from "./types.js";

/** Pug's rule for an attribute's value, with a type that refuses what cannot be shown. */
export const attr: <Value, Result = never>(
  value: Value & Shown<Value, Result>,
) => string | undefined = attributeValue;
