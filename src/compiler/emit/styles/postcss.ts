// Most templates have no styles, so these packages are loaded when the first one does.
import { createRequire } from "node:module";
import type Postcss from "postcss";
import type SelectorParser from "postcss-selector-parser";

export const postcss = (): typeof Postcss => createRequire(import.meta.url)("postcss");

export const selectorParser = (): typeof SelectorParser =>
  createRequire(import.meta.url)("postcss-selector-parser");
