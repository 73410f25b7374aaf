import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

export const project = path.join(import.meta.dirname, "../..");

/** Writes `{ "views/A.pug": text }` under a folder. */
export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
}

/** A temporary folder with these files, removed after the test. */
export function folderWith(files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "pugm-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  write(folder, files);
  return folder;
}

/** The same, with the built pugm, Mithril and `{ name: installedName }` linked into node_modules. */
export function appWith(files = {}, packages = {}) {
  const folder = folderWith({ "package.json": '{ "type": "module" }', ...files });
  const link = (name, target) => {
    const place = path.join(folder, "node_modules", name);
    fs.mkdirSync(path.dirname(place), { recursive: true });
    fs.symlinkSync(target, place, "junction");
  };
  link("pugm", project);
  for (const [name, installed] of Object.entries({ mithril: "mithril", ...packages })) {
    link(name, path.join(project, "node_modules", installed));
  }
  return folder;
}
