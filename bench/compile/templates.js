import fs from "node:fs";
import path from "node:path";

const folder = path.join(import.meta.dirname, "templates");

/** A blog page with its layout, a form of mixins, a report with code, a shop and a static page. */
export const templates = fs.readdirSync(folder).map((name) => {
  const filename = path.join(folder, name);
  return { name, filename, source: fs.readFileSync(filename, "utf8") };
});
