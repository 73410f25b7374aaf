import { isPugmError, printDiagnostic } from "../cli/print.js";
import { EXIT } from "../cli/usage.js";
import { compileOptions, loadConfigSync } from "../config/index.js";
import { registerTemplates } from "./register.js";

try {
  // Waiting for the config would make this entry unfit for `node --require`.
  registerTemplates(compileOptions(loadConfigSync(process.cwd())));
} catch (error) {
  if (!isPugmError(error)) throw error;
  printDiagnostic(error);
  process.exit(EXIT.wrongCall);
}
