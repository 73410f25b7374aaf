// The part of @babel/generator's printer that print.ts builds on. package.json pins its version.
declare module "@babel/generator/lib/printer.js" {
  import type * as t from "@babel/types";

  export class Printer {
    constructor(format: object, map: null);
    _buf: { getCurrentLine(): number; getCurrentColumn(): number };
    generate(node: t.Node): { code: string };
    print(node: t.Node | null | undefined, a?: boolean, b?: boolean, c?: number): void;
    _currentNode: t.Node;
    exactSource(location: unknown, print: () => void): void;
    indent(): void;
    dedent(): void;
    newline(count?: number): void;
    _newline(): void;
    /** The indent that is still to be written on this line. */
    _shouldIndent(): number;
  }

  const exported: typeof Printer | { default: typeof Printer };
  export default exported;
}
