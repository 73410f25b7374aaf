import type * as t from "@babel/types";
import type { Setup } from "../../analyze/tree.js";
import type { Name, Names } from "../../js/names.js";
import type { Resolution } from "../../names/index.js";
import type { Settings } from "../../options.js";

/** A template's code, with the user's names resolved and the generated ones not yet spelled. */
export interface Module {
  readonly settings: Settings;
  readonly names: Names;
  readonly component: Name;
  readonly setup: Setup | undefined;
  readonly builders: readonly t.Statement[];
  /** The body of the view, without the declarations of `$root` and its kin. */
  readonly view: t.Statement[];
  readonly doctype: string | undefined;
  readonly resolution: Resolution;
}
