// Writes docs/diagnostics.md from the built catalogue.
import fs from "node:fs";
import { catalogue } from "../dist/src/diagnostics/catalogue.js";

const cell = (text) =>
  text
    .replace(/\{hint\}/g, "")
    .replace(/\{(\w+)\}/g, "‹$1›")
    .replaceAll("|", "\\|")
    .trim();

function section(title, severity) {
  const rows = Object.entries(catalogue)
    .filter(([, entry]) => entry.severity === severity)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(
      ([code, { cause, fix, usualFix = fix }]) =>
        `| \`${code}\` | ${cell(cause)} | ${cell(usualFix)} |\n`,
    );
  return `## ${title}\n\n| Code | Cause | Fix |\n| --- | --- | --- |\n${rows.join("")}`;
}

export const diagnosticsPage = () => `# Diagnostics

Each message ends with its code in brackets, which is also the \`code\` of a \`PugmError\` or a warning.
A word in ‹ › stands for a detail that the message fills in. \`npm run docs\` writes this page from
\`src/diagnostics/messages/\`.

${section("Errors", "error")}
${section("Warnings", "warning")}`;

if (process.argv[1] === import.meta.filename) {
  fs.writeFileSync(new URL("../docs/diagnostics.md", import.meta.url), diagnosticsPage());
}
