// What the command is measured against: node with-pug.js FOLDER
import fs from "node:fs";
import path from "node:path";
import pug from "pug";

const folder = process.argv[2];
fs.mkdirSync("out");
for (const name of fs.readdirSync(folder).filter((name) => !name.startsWith("_"))) {
  const code = pug.compileFileClient(path.join(folder, name));
  fs.writeFileSync(path.join("out", name.replace(".pug", ".js")), code);
}
