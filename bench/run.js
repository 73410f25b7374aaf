// npm run bench [-- redraw compile command scaling size language]. docs/performance.md has the method.
import os from "node:os";

const PARTS = {
  redraw: "./redraw/index.js",
  server: "./server/index.js",
  language: "./language/index.js",
  size: "./size.js",
  compile: "./compile/in-process.js",
  command: "./compile/command.js",
  scaling: "./compile/scaling.js",
};

// A word such as `rows=slot,link` is an option of the parts that know it.
const words = process.argv.slice(2);
const wanted = words.filter((word) => !word.includes("="));
const options = Object.fromEntries(
  words.filter((word) => word.includes("=")).map((word) => word.split("=")),
);
const unknown = wanted.find((name) => !(name in PARTS));
if (unknown) throw new Error(`No benchmark "${unknown}". There are: ${Object.keys(PARTS)}.`);

console.log(`Node ${process.version}, ${os.cpus().length} × ${os.cpus()[0].model}`);
for (const [name, file] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) await (await import(file)).default(options);
}
