import path from "node:path";
import { diagnose, type Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Input } from "../inputs.js";
import { isInside } from "../paths.js";
import { TEMPLATE_EXTENSION } from "../../compiler/parse/extensions.js";
import { showPath } from "../terminal.js";

/** Holds the modules of templates that are imported from outside the inputs. */
const EXTERNAL = "_external";

/** Where each template's module goes. */
export class Layout {
  private readonly named: Map<string | undefined, Input>;
  private readonly trees: Input[];

  /** `folder` is the real path of the output folder, from which Node will resolve imports. */
  constructor(
    readonly inputs: readonly Input[],
    readonly folder: string,
  ) {
    this.named = new Map(inputs.map((input) => [input.file, input]));
    this.trees = inputs.filter((input) => !input.file);
  }

  /** The path of a template's outputs, without an extension. */
  stemOf(source: string): string {
    const holds = ({ root, matches }: Input): boolean =>
      isInside(root, source) && matches?.(path.relative(root, source)) !== false;
    const input =
      this.trees.find(holds) ??
      this.named.get(source) ??
      this.inputs.find(({ root }) => isInside(root, source));
    const relative = input
      ? path.relative(input.root, source)
      : path.join(EXTERNAL, path.relative(process.cwd(), source).replace(/^(\.\.[\\/]|\w:)+/, ""));
    return path.join(this.folder, relative.replace(TEMPLATE_EXTENSION, ""));
  }
}

/** Output must survive a copy to macOS or Windows, where names that differ like this are one. */
export function outputKey(stem: string): string {
  return stem.normalize("NFC").toLowerCase();
}

export function collision(
  mine: { source: string; stem: string },
  other: { source: string; stem: string },
  extension: string,
): Diagnostic {
  return diagnose("output-collision", mine.source, {
    others: showPath(other.source),
    output: showPath(mine.stem + extension),
    where: mine.stem === other.stem ? "" : " on a system that takes the two spellings for one name",
  });
}
