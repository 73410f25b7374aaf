import type { Stats } from "node:fs";
import path from "node:path";
import { watch, type FSWatcher } from "chokidar";
import { diagnose } from "../../diagnostics/diagnostic.js";
import { isSkipped } from "../../host/inputs.js";
import { isInside, leadsUp, realPathOf, statOf } from "../../host/paths.js";
import { printDiagnostic } from "../../host/terminal.js";
import { reasonOf } from "../../host/errors.js";

/** `moved` is true for a file that appeared or went. */
export type OnChange = (file: string, moved: boolean) => void;

/** Watches whole source folders, and single files that lie anywhere else or nowhere yet. */
export class Watcher {
  private readonly trees: FSWatcher;
  private readonly singles = new Map<string, FSWatcher>();
  private readonly skipsOutput: boolean;
  private warned = false;
  readonly ready: Promise<void>;

  constructor(
    private readonly roots: readonly string[],
    private readonly output: string,
    private readonly onChange: OnChange,
  ) {
    this.skipsOutput = !roots.some((root) => isInside(output, realPathOf(root)));
    const ignored = (file: string, stats?: Stats): boolean => {
      const absolute = path.resolve(file);
      if (roots.some((root) => isInside(absolute, root))) return false;
      const mayLoop = stats?.isDirectory() || stats?.isSymbolicLink();
      return !this.covers(absolute) || (mayLoop === true && leadsUp(absolute));
    };
    this.trees = this.listen(watch([...roots], { ignored, ignoreInitial: true }));
    this.ready = roots.length > 0 ? readiness(this.trees) : Promise.resolve();
  }

  /**
   * Watches exactly these files besides the folders. They were read after the time `since`, so a
   * later change counts even if it came before the watch began.
   */
  async follow(files: ReadonlySet<string>, since: number): Promise<void> {
    for (const [file, watcher] of this.singles) {
      if (files.has(file)) continue;
      this.singles.delete(file);
      void watcher.close();
    }
    const added = [...files].filter((file) => !this.singles.has(file) && !this.covers(file));
    const start = async (file: string): Promise<void> => {
      const existed = statOf(file) !== undefined;
      const watcher = this.listen(watch(file, { ignoreInitial: true }));
      this.singles.set(file, watcher);
      await readiness(watcher);
      const stats = statOf(file);
      if (stats ? !existed || stats.ctimeMs >= since : existed) this.onChange(file, true);
    };
    await Promise.all(added.map(start));
  }

  async close(): Promise<void> {
    await Promise.all([this.trees, ...this.singles.values()].map((watcher) => watcher.close()));
  }

  private covers(file: string): boolean {
    if (this.skipsOutput && isInside(this.output, file)) return false;
    return this.roots.some(
      (root) => isInside(root, file) && !file.slice(root.length).split(path.sep).some(isSkipped),
    );
  }

  private listen(watcher: FSWatcher): FSWatcher {
    return watcher
      .on("all", (event, file) => this.onChange(path.resolve(file), event !== "change"))
      .on("error", (error) => {
        // The scan reports what cannot be read; a full table of watches would repeat for each folder.
        if (this.warned || /^(ELOOP|EACCES)$/.test((error as NodeJS.ErrnoException).code ?? ""))
          return;
        this.warned = true;
        printDiagnostic(diagnose("cannot-watch", undefined, { reason: reasonOf(error) }));
      });
  }
}

function readiness(watcher: FSWatcher): Promise<void> {
  return new Promise((resolve) => watcher.once("ready", resolve));
}
