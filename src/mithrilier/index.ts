// pugm/mithrilier: the interface of the npm package pug-mithrilier.
import { compile, compileFile } from "../host/compile.js";
import type { CompileOptions } from "../compiler/options.js";

type Source = string | Uint8Array;
type Callback = (error: Error | null, code?: string) => void;

/** The options that count. Old build scripts pass Jade's too, such as `pretty`, which are ignored. */
export type Options = Pick<CompileOptions, "filename" | "basedir" | "filters" | "optimize" | "dev">;

const MODE = { mithrilier: true };
const MOUNT = 'exports.mount = require("pugm/mithrilier/runtime").mounter(exports.default);\n';

function generate(path: string | null | undefined, source: Source | null, given: Options): string {
  const filename = path || given.filename;
  const { basedir, filters, optimize, dev } = given;
  const options = { basedir, filters, optimize, dev, syntax: "jade", module: "cjs" } as const;
  const { code } =
    source === null && filename !== undefined
      ? compileFile(filename, options, MODE)
      : compile(source!, { ...options, filename }, MODE);
  return `${code.trimEnd()}\n${MOUNT}`;
}

/** The text of a CommonJS module that exports `mount`. */
export function generateMithrilJS(source: Source): string;
/** The same for a template at `path`, which is read if `source` is null. */
export function generateMithrilJS(
  path: string | null,
  source: Source | null,
  unused?: unknown,
  options?: (Options & Record<string, unknown>) | null,
  callback?: Callback,
): string | undefined;
export function generateMithrilJS(
  first: Source | null,
  source?: Source | null,
  _unused?: unknown,
  options?: Options | null,
  callback?: Callback,
): string | undefined {
  if (source === undefined && !callback) return generate(undefined, first, options ?? {});
  let code: string;
  try {
    code = generate(first as string | null, source ?? null, options ?? {});
  } catch (error) {
    if (!callback) throw error;
    callback(error as Error);
    return undefined;
  }
  callback?.(null, code);
  return code;
}

export default { generateMithrilJS };
