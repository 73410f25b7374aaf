import type { ParseCache } from "./parse/tree.js";

/** The compiler's only way to the world outside a template. Paths are absolute, but for `from`. */
export interface Host {
  /** A file's text or bytes, or `null` if there is no such file. What it throws is reported. */
  readFile(path: string): string | Uint8Array | null;
  /** The names in a folder, from which a misspelt include gets a suggestion. */
  listFolder(path: string): string[];
  /** A path without its symbolic links. It reveals a cycle of includes through a link. */
  realPath(path: string): string;
  /**
   * The file that an `include` or `extends` path means, or `undefined` to follow Pug's rules.
   * `request` has its extension, and `from` is the template that holds the line.
   */
  resolveInclude(request: string, from: string | undefined): string | undefined;
  /** The file that the path of a URL in markup means, or `null` if there is none. */
  resolveAsset(request: string, from: string | undefined): string | null;
  /** What the module should import in place of `specifier`, or `undefined` to keep it. */
  rewriteImport(specifier: string, from: string | undefined): string | undefined;
  /** The exports of a filter's package, such as `jstransformer-sass`, or `null` if it is missing. */
  loadPackage(name: string, from: string | undefined): object | null;
  /** An empty `Map`. Compiles that share it parse a layout once, and again when it changes. */
  cache?: ParseCache;
}

type OrDefault<Member> = Member extends (...args: infer Args) => infer Result
  ? (...args: Args) => Result | undefined
  : Member;

/** A host that leaves to the disk each member that it lacks, and each call that gives `undefined`. */
export type PartialHost = { [Name in keyof Host]?: OrDefault<Host[Name]> };

/** Lets a host refuse a huge file without reading it. */
export class FileTooLarge extends Error {
  constructor(readonly size: number) {
    super("it is too large");
  }
}
