import type { Messages } from "../entry.js";

export const render = {
  "unreadable-data": {
    severity: "error",
    cause: "The data cannot be read: {reason}.",
    fix: "Name a JSON file, a YAML file or a module, or - for stdin.",
  },
  "invalid-json": {
    severity: "error",
    cause: "This is not valid JSON: expected {expected}.",
    fix: "{hint}",
    usualFix: "Mend the text at the caret, or just before it.",
  },
  "invalid-yaml": {
    severity: "error",
    cause: "This is not valid YAML data. {reason}.",
    fix: "Mend the text at the caret, or just before it.",
  },
  "yaml-odd-space": {
    severity: "error",
    cause: "This is a no-break space, or another unusual one, which YAML reads as a letter.",
    fix: "Replace it with a plain space. If it is part of the text, put the text in quotes.",
  },
  "yaml-tag": {
    severity: "error",
    cause: "The tag `{tag}` is not one of YAML's core tags, or does not suit its value.",
    fix: "Remove it, or quote the value if it is text that starts with `!`.",
  },
  "unsupported-data": {
    severity: "error",
    cause: "The data is {format}, which `pugm render` does not read.",
    fix: "Convert it to JSON or YAML, or parse it in a module that exports the result.",
  },
  "data-in-fence": {
    severity: "error",
    cause: "The data stands in a Markdown code block.",
    fix: "Remove the lines of backticks around it.",
  },
  "data-not-object": {
    severity: "error",
    cause: "The data is {kind}, but a template takes its names from the fields of an object.",
    fix: 'Give it a name, as in `{ "items": … }`.',
  },
  "data-too-large": {
    severity: "error",
    cause: "The data is larger than the limit of {limit} MB.",
    fix: "Split it, or load it in a module that exports it.",
  },
  "data-too-deep": {
    severity: "error",
    cause: "The data nests deeper than the limit of {limit} levels.",
    fix: "Flatten it.",
  },
  "yaml-too-long": {
    severity: "error",
    cause: "The YAML passes the limit of {limit} tokens here.",
    fix: "Give data of this size as JSON, which takes far less memory to read.",
  },
  "yaml-aliases-expand": {
    severity: "error",
    cause: "The aliases expand the data past the limit of {limit} values and characters.",
    fix: "Use fewer aliases of values that hold aliases themselves.",
  },
  "data-module-failed": {
    severity: "error",
    cause: "The data module failed: {reason}.",
    fix: "{fix}.",
    usualFix: "Mend the module, or give it the extension that Node needs for it.",
  },
  "render-failed": {
    severity: "error",
    cause: "Rendering failed: {reason}.",
    fix: "{hint}",
    usualFix: "Give the template the data that it reads, or mend the code at the caret.",
  },
} as const satisfies Messages;
