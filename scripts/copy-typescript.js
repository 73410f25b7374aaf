import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const OUT = "dist/typescript";

/** The language server's TypeScript. src/tools/language/typescript.ts says why it is a copy. */
export function copyTypeScript() {
  const main = createRequire(import.meta.url).resolve("typescript");
  const lib = path.dirname(main);
  const types = fs.readdirSync(lib).filter((name) => /^lib(\..+)?\.d\.ts$/.test(name));
  fs.mkdirSync(OUT, { recursive: true });
  fs.copyFileSync(main, path.join(OUT, "typescript.cjs"));
  for (const name of [...types, "../LICENSE.txt", "../ThirdPartyNoticeText.txt"]) {
    fs.copyFileSync(path.join(lib, name), path.join(OUT, path.basename(name)));
  }
}
