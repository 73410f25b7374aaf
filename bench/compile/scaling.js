import fs from "node:fs";
import path from "node:path";
import { figure, median, table } from "../measure.js";
import { COMMAND, inFolder, runNode, writeViews } from "./processes.js";
import { templates } from "./templates.js";

function writeLongFile(views, lines) {
  const parts = templates.filter(({ name }) => /products|report|about/.test(name));
  const piece = parts.map(({ source }) => source).join("");
  fs.mkdirSync(views);
  const times = Math.round(lines / piece.split("\n").length);
  fs.writeFileSync(path.join(views, "Long.pug"), piece.repeat(times));
}

const INPUTS = [
  ["One file, 10,000 and 100,000 lines", writeLongFile, 10_000],
  ["300 and 3,000 files", writeViews, 300],
];

export default () =>
  inFolder((folder) => {
    const rows = INPUTS.map(([name, write, size]) => {
      const sizes = [size, size * 10];
      for (const count of sizes) write(path.join(folder, `${count}`), count);
      const run = (count) => runNode(folder, COMMAND, "compile", `${count}`, "-o", "out");
      const rounds = [1, 2, 3].map(() => sizes.map(run));
      const columns = ["time", "memory"].flatMap((what) => {
        const [small, large] = [0, 1].map((index) => median(rounds.map((one) => one[index][what])));
        return [`${figure(small)}, ${figure(large)}`, figure(large / small)];
      });
      return [name, ...columns];
    });
    table("Ten times the input", ["Input", "ms", "Growth", "MB", "Growth"], rows);
  });
