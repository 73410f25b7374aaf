import path from "node:path";
import { expect, test } from "vitest";
import { folderWith } from "./support/folder.js";
import { isQuick } from "./support/quick.js";

const importing = (name) => `import {\n  a,\n} from "${name}";\n`;

test.for([
  ["vitest", true],
  ["./plain.js", true],
  ["node:child_process", false],
  ["puppeteer-core", false],
  ["../dist/src/index.js", false],
  ["./spawns.js", false],
])("whether a test file that imports %s is quick", ([name, expected]) => {
  const folder = folderWith({
    "a.test.js": importing(name),
    "plain.js": importing("./a.test.js"),
    "spawns.js": importing("node:child_process"),
  });
  expect(isQuick(path.join(folder, "a.test.js"))).toBe(expected);
});
