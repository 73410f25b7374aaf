import fs from "node:fs";
import path from "node:path";

/** The first program on the PATH that has one of these names. */
export const findProgram = (...names) =>
  (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
