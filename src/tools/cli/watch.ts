import fs from "node:fs";
import path from "node:path";
import { CONFIG_NAMES } from "../../host/config/find.js";
import { configPath, type Config } from "../../host/config/index.js";
import type { Build } from "./build.js";
import { printDiagnostic } from "../../host/terminal.js";
import { isPugmError } from "../../host/errors.js";
import { Reporter } from "./reporter.js";
import { EXIT } from "../../host/exit-status.js";
import { Watcher } from "./watcher.js";

/** Long enough to gather one save or one checkout, and too short to notice. */
const GATHER_MS = 10;
/** The output folder gets no events of its own, so this is how often a missing one is noticed. */
const OUTPUT_POLL_MS = 500;

export interface ConfigSource {
  path?: string;
  load(): Promise<Config>;
}

function interruption(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => resolve());
  });
}

/** Builds, then rebuilds after each change until Ctrl-C. */
export async function watchBuild(
  build: Build,
  buildAll: () => unknown,
  config: ConfigSource,
): Promise<number> {
  const interrupted = interruption();
  const { inputs, folder } = build.layout;
  const configFile = configPath(process.cwd(), config.path);
  const configFiles = configFile ? [configFile] : CONFIG_NAMES.map((name) => path.resolve(name));
  const alwaysFollowed = [...configFiles, ...inputs.flatMap(({ file }) => file ?? [])];
  const roots = new Set(inputs.flatMap(({ root, file }) => (file ? [] : root)));

  let edited = new Set<string>();
  let moved = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  const schedule = (): void => {
    // Rebuilds take turns, since loading a config lets other events in.
    timer ??= setTimeout(() => (running = running.then(rebuild)), GATHER_MS);
  };
  const watcher = new Watcher([...roots], folder, (file, hasMoved) => {
    (hasMoved ? moved : edited).add(file);
    schedule();
  });
  let hadFolder = false;
  const poll = setInterval(() => {
    const hasFolder = fs.existsSync(folder);
    if (hadFolder && !hasFolder) schedule();
    hadFolder = hasFolder;
  }, OUTPUT_POLL_MS);
  const follow = (since: number): Promise<void> =>
    watcher.follow(new Set([...alwaysFollowed, ...build.files]), since);

  async function rebuild(): Promise<void> {
    const since = Date.now();
    const isConfigChanged = configFiles.some((file) => edited.has(file) || moved.has(file));
    build.invalidate(edited, moved);
    [edited, moved, timer] = [new Set(), new Set(), undefined];
    const reporter = new Reporter();
    try {
      if (isConfigChanged) build.configure(await config.load());
    } catch (error) {
      // The last good config stays in force.
      printOrThrow(error);
    }
    try {
      build.run(reporter);
    } catch (error) {
      printOrThrow(error);
    }
    hadFolder = fs.existsSync(folder);
    void follow(since);
    reporter.summarizeChange(build.failures);
  }

  // The folders are watched before they are read, so that no save can fall between the two.
  let running = watcher.ready.then(async () => {
    const since = Date.now();
    buildAll();
    hadFolder = fs.existsSync(folder);
    await follow(since);
    process.stdout.write("Watching for changes. Press Ctrl-C to stop.\n");
  });
  try {
    await Promise.race([running.then(() => interrupted), interrupted]);
  } finally {
    clearTimeout(timer);
    clearInterval(poll);
    await watcher.close();
  }
  return EXIT.success;
}

function printOrThrow(error: unknown): void {
  if (!isPugmError(error)) throw error;
  printDiagnostic(error);
}
