// The text of every file as the user sees it: from the editor if it is open, and else from the disk.
import fs from "node:fs";
import type { IScriptSnapshot } from "@volar/language-core";
import { decode, withoutMark } from "../../compiler/parse/decode.js";
import type { SourceFile } from "../../diagnostics/span.js";
import { statOf } from "../../host/paths.js";
import { isEmitted, isInstalled } from "../check/index.js";
import { snapshotOf } from "./plugin.js";

/** One version of a file. It is the same object for as long as the text is the same. */
export interface File extends SourceFile {
  readonly path: string;
  readonly snapshot: IScriptSnapshot;
}

export const fileWith = (path: string, text: string): File => ({
  path,
  text,
  snapshot: snapshotOf(text),
});

/** It changes when the file does, and is empty if there is no such file. */
function stampOf(path: string): string {
  const stats = statOf(path);
  return stats?.isFile() ? `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}` : "";
}

function read(path: string): File | undefined {
  try {
    // What `pugm check --emit` wrote would hide the template itself.
    if (isEmitted(path)) return undefined;
    return fileWith(path, withoutMark(decode(fs.readFileSync(path)).text));
  } catch {
    return undefined;
  }
}

export class Files {
  readonly open = new Map<string, File>();
  /** Each hears of every change. `isNewOrGone` means that imports may now resolve in another way. */
  readonly listeners = new Set<(path: string, isNewOrGone: boolean) => void>();
  private readonly saved = new Map<string, { stamp: string; file: File | undefined }>();
  private readonly supposed = new Map<string, File>();

  get(path: string): File | undefined {
    const unsaved = this.supposed.get(path) ?? this.open.get(path);
    if (unsaved) return unsaved;
    let entry = this.saved.get(path);
    if (!entry) {
      const stamp = stampOf(path);
      this.saved.set(path, (entry = { stamp, file: stamp ? read(path) : undefined }));
    }
    return entry.file;
  }

  /** Takes the editor's text, or with none, goes back to the disk's. */
  edit(path: string, text: string | undefined): void {
    const before = this.get(path);
    if (text === undefined) this.open.delete(path);
    else this.open.set(path, before?.text === text ? before : fileWith(path, text));
    this.announce(path, !before !== !this.get(path));
  }

  /** Looks for changes on the disk, since not every editor watches it. Tells whether there were any. */
  refresh(): boolean {
    let hasChanged = false;
    for (const [path, { stamp }] of [...this.saved]) {
      const now = isInstalled(path) ? stamp : stampOf(path);
      if (now === stamp) continue;
      this.saved.delete(path);
      this.announce(path, !now || !stamp);
      hasChanged = true;
    }
    return hasChanged;
  }

  /** `refresh` skips installed packages, which are many and change only in an install. */
  forgetPackages(): void {
    for (const path of this.saved.keys()) if (isInstalled(path)) this.saved.delete(path);
  }

  /** Runs `work` as if the files had these texts. */
  suppose<Result>(versions: readonly File[], work: () => Result): Result {
    for (const file of versions) {
      this.supposed.set(file.path, file);
      this.announce(file.path, false);
    }
    try {
      return work();
    } finally {
      for (const { path } of versions) {
        this.supposed.delete(path);
        this.announce(path, false);
      }
    }
  }

  private announce(path: string, isNewOrGone: boolean): void {
    for (const listener of this.listeners) listener(path, isNewOrGone);
  }
}
