// Apart from compile.ts, so that a build never loads the printer for checking.
import { checkTemplate, type CheckResult } from "../compiler/check.js";
import { readTemplate } from "../compiler/link/read.js";
import type { CompileOptions } from "../compiler/options.js";
import { checkedSettings } from "./compile.js";

export function checkTextOf(file: string, options?: CompileOptions): CheckResult {
  const settings = checkedSettings({ ...options, filename: file }, undefined);
  return checkTemplate(readTemplate(settings.host, file), settings);
}
