// A temporary folder that repeats the paths of the templates. Through `rootDirs`, TypeScript sees its
// files as if they stood in the project, so nothing is ever written there.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isInside, statOf } from "../../host/paths.js";

export class Mirror {
  readonly top = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), ".pugm-check-")));
  private readonly prepared = new Set<string>();

  pathOf(file: string): string {
    return path.join(this.top, file.slice(path.parse(file).root.length));
  }

  holds(file: string): boolean {
    return isInside(this.top, file);
  }

  /** Writes the counterpart of `file`, and returns its path. */
  write(file: string, text: string): string {
    this.prepare(path.dirname(file));
    fs.writeFileSync(this.pathOf(file), text);
    return this.pathOf(file);
  }

  remove(): void {
    // This removes links, and not what they lead to.
    fs.rmSync(this.top, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Each folder finds the packages, and has the module format, of the real one. */
  private prepare(folder: string): void {
    if (this.prepared.has(folder)) return;
    this.prepared.add(folder);
    if (path.dirname(folder) !== folder) this.prepare(path.dirname(folder));
    // Below a linked node_modules, this would write into the real one.
    if (path.basename(folder) === "node_modules") fs.rmSync(this.pathOf(folder), { force: true });
    fs.mkdirSync(this.pathOf(folder), { recursive: true });
    const [packages, manifest] = [
      path.join(folder, "node_modules"),
      path.join(folder, "package.json"),
    ];
    if (statOf(packages)) fs.symlinkSync(packages, this.pathOf(packages), "junction");
    if (statOf(manifest)?.isFile())
      fs.writeFileSync(this.pathOf(manifest), fs.readFileSync(manifest));
  }
}
