// Runs the user's TypeScript as a program, the one interface that versions 5, 6 and 7 share.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../host/paths.js";
import { foldersUpFrom } from "../../host/paths.js";
import { fail } from "../../diagnostics/diagnostic.js";

/** One error as `tsc` prints it. Lines and columns count from 1. */
export interface TscError {
  file: string | undefined;
  line: number;
  column: number;
  number: number;
  /** The message, then its details, one a line. */
  text: string;
}

/** The folder of an installed package, as seen from `folder`. */
export const findPackage = (name: string, folder: string): string | undefined =>
  [...foldersUpFrom(folder)].map((above) => path.join(above, "node_modules", name)).find(statOf);

export function findTsc(folders: readonly string[]): string {
  const home = folders.map((folder) => findPackage("typescript", folder)).find(Boolean);
  if (!home) fail("typescript-missing", undefined, { found: "none is installed" });
  const manifest = fs.readFileSync(path.join(home, "package.json"), "utf8");
  const { version, bin } = JSON.parse(manifest) as { version: string; bin?: { tsc?: string } };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 5 || (major === 5 && minor < 5)) {
    fail("typescript-missing", undefined, { found: `needs 5.5 or later, not ${version}` });
  }
  return path.join(home, bin?.tsc ?? "bin/tsc");
}

function parse(output: string, cwd: string): TscError[] {
  const pattern = /^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*(?:\n .*)*)/gm;
  return [...output.replace(/\r/g, "").matchAll(pattern)].map(
    ([, file, line = 1, column = 1, number, text]) => ({
      file: file === undefined ? undefined : path.resolve(cwd, file),
      line: Number(line),
      column: Number(column),
      number: Number(number),
      text: text!,
    }),
  );
}

export async function runTsc(
  tsc: string,
  config: string,
  signal: AbortSignal,
): Promise<TscError[]> {
  const cwd = process.cwd();
  const args = [tsc, "--project", config, "--pretty", "false", "--locale", "en"];
  const child = spawn(process.execPath, args, { cwd, signal, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => (output += text));
  }
  const status = await new Promise((resolve, reject) =>
    child.on("error", reject).on("close", resolve),
  );
  signal.throwIfAborted();
  const errors = parse(output, cwd);
  if (status !== 0 && errors.length === 0) {
    fail("typescript-failed", undefined, {
      output: output.trim().slice(0, 500) || "it was killed.",
    });
  }
  return errors;
}
