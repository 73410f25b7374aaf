// Runs the built command, and other programs, as a user would.
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { onTestFinished, vi } from "vitest";
import { project } from "../support/folder.js";

export const bin = path.join(project, "bin/pugm.js");

/** Retries an assertion until it holds. */
export const eventually = (check, interval = 20) =>
  vi.waitFor(check, { timeout: 30_000, interval });

/** Starts a program. `stdout`, `stderr` and `output` grow as it prints; `exit` gives the result. */
export function start(cwd, program, args, { input, env } = {}) {
  const unset = { FORCE_COLOR: undefined, NO_COLOR: undefined, NODE_PATH: undefined };
  const child = spawn(program, args, { cwd, env: { ...process.env, ...unset, ...env } });
  const state = { child, stdout: "", stderr: "", output: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      state[name] += text;
      state.output += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  state.exit = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status) => {
      resolve({ status, stdout: state.stdout, stderr: state.stderr, output: state.output });
    });
  });
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await state.exit;
  });
  return state;
}

export const node = (cwd, args, options) => start(cwd, process.execPath, args, options).exit;

/** `args` is a list, or words with spaces between them. */
export const pugm = (cwd, args, options) =>
  node(cwd, [bin, ...(Array.isArray(args) ? args : args.split(" ").filter(Boolean))], options);

export const read = (folder, file) => fs.readFileSync(path.join(folder, file), "utf8");

/** The files under a folder, sorted; none if it is missing. */
export function list(folder, below = "out") {
  const top = path.join(folder, below);
  if (!fs.existsSync(top)) return [];
  return fs
    .readdirSync(top, { recursive: true })
    .filter((file) => fs.statSync(path.join(top, file)).isFile())
    .map((file) => file.replaceAll(path.sep, "/"))
    .sort();
}

/** Loads a module in plain Node, and gives the HTML of its component. */
export async function htmlOf(cwd, file, { format = "esm", flags = [] } = {}) {
  const load = format === "cjs" ? "require" : "await import";
  const script = `(async () => {
    const View = (${load}(${JSON.stringify(`./${file}`)})).default;
    console.log(await require("pugm/server").renderToString(View, { name: "Ada" }));
  })()`;
  const { stdout, stderr } = await node(cwd, [...flags, "-e", script]);
  return stdout.trim() || stderr;
}

export const BROKEN = "p fine\np= (oops +\n";
export const STACK_FRAME = /^\s+at .*:\d+:\d+\)?$/m;
