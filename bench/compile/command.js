import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { figure, interleaved, median, table } from "../measure.js";
import { COMMAND, inFolder, runNode, writeViews } from "./processes.js";

const WITH_PUG = path.join(import.meta.dirname, "with-pug.js");

async function compare(folder, views, rounds, ...flags) {
  const memory = { pug: [], pugm: [] };
  const contender =
    (name, ...args) =>
    () => {
      const result = runNode(folder, ...args);
      memory[name].push(result.memory);
      return result.time;
    };
  const pug = contender("pug", WITH_PUG, views);
  const pugm = contender("pugm", COMMAND, "compile", views, "-o", "out", ...flags);
  const times = await interleaved({ pug, pugm }, rounds, 1);
  return [times.pug, times.pugm, times.pugm / times.pug, median(memory.pug), median(memory.pugm)];
}

async function until(test) {
  for (const deadline = Date.now() + 60_000; !test(); await sleep(1)) {
    if (Date.now() > deadline) throw new Error("The watcher wrote no output for a minute.");
  }
}

/** From the write of a template to its new text being in the output. */
async function saveToOutput(folder) {
  fs.rmSync(path.join(folder, "out"), { recursive: true, force: true });
  const args = [COMMAND, "compile", "many", "-o", "out", "--watch"];
  const watcher = spawn(process.execPath, args, { cwd: folder });
  let said = "";
  for (const stream of [watcher.stdout, watcher.stderr])
    stream.on("data", (text) => (said += text));
  try {
    await until(() => /watching/i.test(said));
    const times = [];
    for (let save = 0; save < 15; save++) {
      await sleep(200);
      const start = performance.now();
      fs.appendFileSync(path.join(folder, `many/View${save}.pug`), "  p saved\n");
      await until(() =>
        fs.readFileSync(path.join(folder, `out/View${save}.js`), "utf8").includes("saved"),
      );
      times.push(performance.now() - start);
    }
    return median(times);
  } finally {
    watcher.kill();
    await once(watcher, "exit");
  }
}

export default () =>
  inFolder(async (folder) => {
    writeViews(path.join(folder, "one"), 1);
    writeViews(path.join(folder, "many"), 1000);
    const rows = [
      ["One file", ...(await compare(folder, "one", 11)).map(figure)],
      ["1,000 files", ...(await compare(folder, "many", 5)).map(figure)],
      ["1,000 files, `--no-dts`", ...(await compare(folder, "many", 5, "--no-dts")).map(figure)],
    ];
    const head = ["Input", "Pug, ms", "pugm, ms", "Share of the time", "Pug, MB", "pugm, MB"];
    table("The whole command", head, rows);
    console.log(`\nWatching the 1,000, a save takes ${figure(await saveToOutput(folder))} ms.`);
  });
