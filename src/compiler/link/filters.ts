import path from "node:path";
import { fail, PugmError } from "../../diagnostics/diagnostic.js";
import type { Report } from "../../diagnostics/report.js";
import type { FilterOptions, Settings } from "../options.js";
import { failExpansion, MAX_EXPANSION } from "../parse/limits.js";
import type { FilterCall } from "../parse/tree.js";
import { constantOf } from "./constants.js";
import { findTransformer, transform } from "./transformers.js";

export interface FilterInput {
  /** A function, so that a file that is wanted as bytes is never decoded. */
  text(): string;
  filename: string | undefined;
  /** Present where the input is the whole file `filename`. */
  bytes?: Uint8Array;
}

export interface FilterContext {
  readonly settings: Settings;
  readonly report: Report;
  readonly jade: boolean;
}

function output(use: FilterCall, input: FilterInput, context: FilterContext): unknown {
  const { name } = use;
  const { filters = {}, host } = context.settings;
  const entries = use.attributes.map(({ name, value }) => [name, value ? constantOf(value) : true]);
  const options: FilterOptions = { ...Object.fromEntries(entries), filename: input.filename };
  const own = Object.hasOwn(filters, name) ? filters[name] : undefined;
  if (own) {
    if ("renderBuffer" in own && (input.bytes || typeof own !== "function")) {
      return own.renderBuffer(input.bytes ?? Buffer.from(input.text()), options);
    }
    return (own as (text: string, options: FilterOptions) => unknown)(input.text(), options);
  }
  const transformer = findTransformer(host, name, use.span.file.path, context.jade);
  if (!transformer) return fail("unknown-filter", use.span, { name });
  const result = transform(host, transformer, input.text(), options, input.bytes && input.filename);
  const { dependencies } = context.report;
  for (const file of result.dependencies ?? []) {
    if (!dependencies.has(path.resolve(file))) dependencies.set(path.resolve(file), use.span);
  }
  return result.body;
}

export function runFilter(use: FilterCall, input: FilterInput, context: FilterContext): string {
  const { name } = use;
  let result: unknown;
  try {
    result = output(use, input, context);
  } catch (error) {
    if (error instanceof PugmError) throw error;
    const reason = (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
    fail("filter-failed", use.span, { name, reason });
  }
  if (typeof result !== "string") {
    const kind = result instanceof Promise ? "a promise" : typeof result;
    return fail("filter-failed", use.span, { name, reason: `it gave ${kind}, not a string` });
  }
  return result.length > MAX_EXPANSION ? failExpansion(use.span) : result;
}
