import type { Messages } from "../entry.js";

export const command = {
  "config-not-found": {
    severity: "error",
    cause: "There is no such config file.",
    fix: "Mend the path, or leave it out to use pugm.config.js.",
  },
  "config-failed": {
    severity: "error",
    cause: "The config could not be loaded: {reason}.",
    fix: "Mend the file.",
  },
  "config-format": {
    severity: "error",
    cause: "The config is written as {is}, but Node reads it as the other kind of module.",
    fix: "Rename it to pugm.config{extension}.",
  },
  "config-awaits": {
    severity: "error",
    cause: "The config has a top-level `await`, and this tool must load it at once.",
    fix: "Use a static import in its place.",
  },
  "config-not-object": {
    severity: "error",
    cause: "The config does not export an object of options.",
    fix: "Write `export default { … }`.",
  },
  "host-promise": {
    severity: "error",
    cause: "The host's `{name}` gave a promise, and this compile cannot wait for it.",
    fix: "Return the value itself. Only `resolveInclude` may be async, under `compileAsync`.",
  },
  "wrong-call": {
    severity: "error",
    cause: "{reason}",
    fix: "Run `{command} --help` for the usage.",
  },
  "input-not-found": {
    severity: "error",
    cause: "There is no such file or folder.",
    fix: "{hint}",
    usualFix: "Correct the path, which starts from the working folder.",
  },
  "no-match": {
    severity: "error",
    cause: "No template matches `{pattern}`.",
    fix: "Mend the pattern; only .pug and .jade files count, and `_` marks a partial.",
  },
  "unreadable-folder": {
    severity: "error",
    cause: "This folder cannot be read: {reason}.",
    fix: "Mend its permissions, or move it out of the sources.",
  },
  "cannot-write": {
    severity: "error",
    cause: "Cannot write here: {reason}.",
    fix: "Free some space if the disk is full, or choose a place that you can write to.",
  },
  "no-templates": {
    severity: "warning",
    cause: "No templates found in this folder{but}.",
    fix: "A template's name ends in .pug or .jade, and does not start with `_`.",
  },
  "output-collision": {
    severity: "error",
    cause: "This template and {others} would both write {output}{where}.",
    fix: "Rename one of them, or compile them into separate folders.",
  },
  "output-overwrites-source": {
    severity: "error",
    cause: "The output would replace {output}, which this template is made from or imports.",
    fix: "Rename one of the two, or choose another output folder.",
  },
  "output-overwrites-script": {
    severity: "error",
    cause: "The output would replace {output}, which stands beside the template and is not pugm's.",
    fix: "Rename or remove that file, or choose another output folder.",
  },
  "output-backed-up": {
    severity: "warning",
    cause:
      "An output replaced this file, which pugm cannot tell for its own. It is kept as {backup}.",
    fix: "If you need it, move it back and choose another output folder. Otherwise delete the copy.",
  },
  "stale-outputs": {
    severity: "warning",
    cause: "This folder holds outputs whose templates have gone: {files}.",
    fix: "Delete them, with their declarations and maps.",
  },
  "imported-template-not-found": {
    severity: "warning",
    cause: "The imported template {path} does not exist, so the output will not load.",
    fix: "Mend the path, or create the file.",
  },
  "compiler-crashed": {
    severity: "error",
    cause: "pugm failed on this file through a fault of its own: {reason}.",
    fix: "Please report it, with the template.",
  },
  "cannot-watch": {
    severity: "warning",
    cause: "Some changes may go unnoticed: {reason}.",
    fix: "Raise the system's limit on watched files, or set CHOKIDAR_USEPOLLING=1.",
  },
  "gulp-stream": {
    severity: "error",
    cause: "Streaming is not supported: a template is compiled whole.",
    fix: "Leave `buffer: false` out of src().",
  },
} as const satisfies Messages;
