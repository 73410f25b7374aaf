import type { CompileOptions } from "../../compiler/options.js";
import { registerTemplates } from "../../host/node-loader/index.js";
import { drawTemplate, loadData, print, STDIN, type Format } from "../render/index.js";
import { printResult } from "./stdout.js";
import { readInput } from "../../host/inputs.js";
import { TEMPLATE_EXTENSION } from "../../compiler/parse/extensions.js";
import { printDiagnostic } from "../../host/terminal.js";
import { isPugmError } from "../../host/errors.js";
import { EXIT, wrongCall } from "../../host/exit-status.js";

export interface RenderCall {
  view: string;
  /** A path, or `-` for stdin. */
  data?: string;
  format: Format;
  pretty: boolean;
  options: CompileOptions;
}

function existingFile(given: string): string {
  return readInput(given).file ?? wrongCall("render", `${given} is not a file.`);
}

export async function render({ view, data, format, pretty, options }: RenderCall): Promise<number> {
  if (view === "-")
    wrongCall("render", "Name the template's file: only the data can come from stdin.");
  const template = existingFile(view);
  if (!TEMPLATE_EXTENSION.test(template)) {
    wrongCall("render", `The template comes first, and ${view} is not a .pug or .jade file.`);
  }
  if (data !== undefined && TEMPLATE_EXTENSION.test(data)) {
    wrongCall("render", `Name one template, and then its data: ${data} is a template too.`);
  }
  const source = data === "-" ? STDIN : data === undefined ? undefined : existingFile(data);
  registerTemplates(options);
  try {
    const attrs = source === undefined ? {} : await loadData(source, printDiagnostic);
    const page = await drawTemplate(template, attrs, pretty || format !== "html");
    const text = print(page, format, pretty);
    await printResult(`${text}\n`);
    return EXIT.success;
  } catch (error) {
    if (!isPugmError(error)) throw error;
    printDiagnostic(error);
    return EXIT.faultyTemplate;
  } finally {
    // A timer or a connection that the user's code left open must not keep the command alive.
    setTimeout(() => process.exit(), 0).unref();
  }
}
