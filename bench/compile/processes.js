import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { milliseconds } from "../measure.js";
import { templates } from "./templates.js";

export const COMMAND = path.join(import.meta.dirname, "../../bin/pugm.js");

const REPORT_MEMORY = path.join(import.meta.dirname, "report-memory.cjs");

/** Runs Node to its end, and gives its time and its peak resident memory in megabytes. */
export function runNode(cwd, ...args) {
  fs.rmSync(path.join(cwd, "out"), { recursive: true, force: true });
  let result;
  const time = milliseconds(() => {
    const stdio = ["ignore", "ignore", "pipe", "pipe"];
    result = spawnSync(process.execPath, ["--require", REPORT_MEMORY, ...args], { cwd, stdio });
  });
  if (result.status !== 0) throw new Error(`${args.join(" ")} failed:\n${result.stderr}`);
  return { time, memory: Number(result.output[3]) / 1024 };
}

export async function inFolder(work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "pugm-bench-"));
  try {
    return await work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Fills `views` with the templates in turn, each made different, and the layout that some share. */
export function writeViews(views, count) {
  fs.mkdirSync(views);
  const layout = templates.find(({ name }) => name === "layout.pug");
  const pages = templates.filter((template) => template !== layout);
  fs.writeFileSync(path.join(views, "_layout.pug"), layout.source);
  for (let index = 0; index < count; index++) {
    const source = pages[index % pages.length].source.replace("layout.pug", "_layout.pug");
    fs.writeFileSync(path.join(views, `View${index}.pug`), `${source}  p= field${index}\n`);
  }
}
