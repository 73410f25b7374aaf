import type { Analyzed } from "../../analyze/index.js";
import type { Names } from "../../js/names.js";
import type { View } from "../../lower/tree.js";
import type { Settings } from "../../options.js";
import type { StyleOutput } from "../styles/index.js";

/** All that a printer knows of a template. */
export interface Module extends Analyzed {
  readonly settings: Settings;
  readonly names: Names;
  readonly view: View;
  readonly styles?: StyleOutput | undefined;
  /** With the option `server`: the view as it was before the optimiser. */
  readonly serverView?: View | undefined;
}
