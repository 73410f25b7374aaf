import { expect, test } from "vitest";
import { folderWith } from "../support/folder.js";
import { bin, node } from "./command.js";

test.for([true, false])(
  "a long build shows its progress on a terminal alone: %s",
  async (isTTY) => {
    const folder = folderWith({
      "views/A.pug": "p",
      "views/B.pug": "p",
      // A clock that gains ten seconds at each look makes any build long.
      "terminal.cjs": `let now = 0;
      performance.now = () => (now += 10_000);
      process.stderr.isTTY = ${isTTY};`,
    });
    const args = ["--require", "./terminal.cjs", bin, "compile", "views", "-o", "out"];
    const { status, stdout, stderr } = await node(folder, args);
    expect([status, stdout]).toEqual([0, expect.stringContaining("Compiled 2 templates")]);
    expect(stderr.match(/Compiling \d\/2/g)).toEqual(
      isTTY ? ["Compiling 1/2", "Compiling 2/2"] : null,
    );
  },
);
