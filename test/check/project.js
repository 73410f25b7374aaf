// Projects for `pugm check`, whose files mark each expected error with `«` where it starts.
import { pugm } from "../cli/command.js";
import { appWith } from "../support/folder.js";

export const VERSIONS = ["typescript-5", "typescript", "typescript-7"];

/** `script(setup).` with these lines, then the markup. */
export const withSetup = (setup, markup) =>
  `script(setup).\n${setup.replace(/^/gm, "  ")}\n${markup}\n`;

/** The places of the marks, as `file:line:column`. */
export function marksIn(files) {
  return Object.entries(files).flatMap(([name, text]) =>
    text
      .split("\n")
      .flatMap((line, index) =>
        [...line.matchAll(/«/g)].map(
          (mark, count) => `${name}:${index + 1}:${mark.index - count + 1}`,
        ),
      ),
  );
}

/** TypeScript 7 is the default, as the quickest. */
export function projectWith(files, typescript = "typescript-7", packages = {}) {
  const plain = Object.entries(files).map(([name, text]) => [name, text.replaceAll("«", "")]);
  return appWith(Object.fromEntries(plain), { typescript, ...packages });
}

export const placeOf = ({ filename, line, column }) =>
  `${filename.replaceAll("\\", "/")}:${line}:${column}`;

export async function errorsIn(folder, args = "") {
  const { stdout, stderr } = await pugm(folder, `check --json ${args}`);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).filter(({ severity }) => severity === "error");
}
