// Makes half-typed code parse, so that an editor can still complete and explain it. Babel stops at
// the first token that it cannot take. There, a bracket is closed or a hole is put in, and if
// nothing helps, the token is blanked out. Then the code is parsed again.
import type * as t from "@babel/types";
import { Fault, isTypedParameter, tokenAt } from "./code-faults.js";
import { HOLE } from "./holes.js";
import { eachNode, moveNodes } from "./syntax-tree.js";

/** One repair may call Babel this often, or on this many characters, whichever comes first. */
const MAX_PARSES = 150;
const MAX_CHARACTERS = 2_000_000;

/** A dot at the end of a line, which Babel would join to the keyword that starts the next. */
const DANGLING_DOT =
  /\.(?=[ \t]*\n\s*(?:const|let|var|function|async|class|import|export|interface|type|enum|if|for|while|switch|try|return) )/g;

interface Insertion {
  /** An index into the code as it was typed. */
  readonly index: number;
  readonly text: string;
}

/** Where Babel stopped in one version of the code. */
interface Stop {
  readonly insertions: readonly Insertion[];
  readonly fault: Fault;
  /** An index into the code as it was typed. */
  readonly index: number;
  /** Whether Babel took all that was inserted at or before `index`. */
  readonly tookInsertions: boolean;
  /** What may be missing there, the likeliest first. */
  readonly fillers: readonly string[];
}

/** Line breaks end a `//` comment before a filler, and the statement after it. */
const onOwnLine = (filler: string): string => `\n${filler}\n`;

/** The index where Babel needs more text, and the texts to try. */
function missingAt({ index, kind, reason }: Fault, code: string): [number, string[]] {
  const lineEnd = `${code}\n`.indexOf("\n", index);
  if (kind === "UnterminatedString") return [lineEnd, [code.charAt(index)]];
  if (kind === "UnterminatedRegExp") return [lineEnd, ["/"]];
  if (kind === "UnterminatedTemplate") return [code.length, ["`"]];
  if (kind === "UnterminatedComment") return [code.length, ["*/"]];
  const expected = /expected "(.+)"/.exec(reason)?.[1];
  // Babel asks for a comma in any list that is still open, also in type arguments and after `extends`.
  const wanted = expected === "," ? [">", "{}"] : expected ? [expected] : [];
  return [index, [")", "]", "}", ...wanted, HOLE, '""', ","].map(onOwnLine)];
}

/** From an index in the patched code to one in the typed code, and whether it is in an insertion. */
function unpatched(index: number, insertions: readonly Insertion[]): [number, boolean] {
  for (const insertion of insertions) {
    if (index < insertion.index) break;
    if (index < insertion.index + insertion.text.length) return [insertion.index, true];
    index -= insertion.text.length;
  }
  return [index, false];
}

/** Gives the nodes their indexes in the typed code, where what was inserted has no width. */
function restore(root: t.Node, typed: string, insertions: readonly Insertion[]): void {
  moveNodes(root, (patchedIndex) => {
    const [index, isInserted] = unpatched(patchedIndex, insertions);
    if (!isInserted) return index;
    // What is missing belongs to the unfinished line, and not to the line where Babel noticed.
    const lineBreak = typed.indexOf("\n", typed.slice(0, index).trimEnd().length);
    return lineBreak >= 0 && lineBreak < index ? lineBreak : index;
  });
  eachNode(root, (node) => {
    if (!isTypedParameter(node)) return;
    const { typeAnnotation } = node.typeAnnotation;
    Object.assign(node, { type: "TSAsExpression", typeAnnotation });
  });
}

/**
 * The tree of the nearest code that `parse` takes, if one is found. `onFault` hears of each fault
 * on the way that is surely not caused by an earlier one.
 */
export function repair<Parsed extends t.Node>(
  typed: string,
  parse: (code: string) => Parsed | Fault,
  onFault: (fault: Fault) => void,
): Parsed | undefined {
  let budget = Math.min(MAX_PARSES, MAX_CHARACTERS / typed.length);
  let repaired: Parsed | undefined;
  let text = typed;

  function attempt(unsorted: readonly Insertion[]): Stop | undefined {
    if (repaired || budget-- <= 0) return undefined;
    const insertions = unsorted.toSorted((a, b) => a.index - b.index);
    const code = insertions.reduceRight(
      (rest, { index, text }) => rest.slice(0, index) + text + rest.slice(index),
      text,
    );
    const result = parse(code);
    if (result instanceof Fault) {
      const [stoppedAt, fillers] = missingAt(result, code);
      const [index, isInserted] = unpatched(stoppedAt, insertions);
      return { insertions, fault: result, index, tookInsertions: !isInserted, fillers };
    }
    restore((repaired = result), typed, insertions);
    return undefined;
  }

  /** Inserts the filler that gets Babel furthest. */
  function fill({ insertions, index, fillers }: Stop): Stop | undefined {
    const previous = insertions.findLast((insertion) => insertion.index === index)?.text;
    let best: Stop | undefined;
    for (const filler of fillers) {
      const next = attempt([...insertions, { index, text: filler }]);
      if (!next?.tookInsertions || next.index < index) continue;
      // Babel takes any number of commas and operands in turn, so those must lead somewhere.
      const isEndless = /^\n[,"]/.test(filler) || (filler === previous && filler.includes(HOLE));
      if (next.index > (best?.index ?? (isEndless ? index : -1))) best = next;
    }
    return best;
  }

  const dots = Array.from(typed.matchAll(DANGLING_DOT), ({ index }) => index + 1);
  let stop = attempt(dots.map((index) => ({ index, text: onOwnLine(HOLE) })));
  for (let lastIndex = -1; stop;) {
    const { insertions, index, fault } = stop;
    const token = tokenAt(text, index);
    const isSure = text === typed && insertions.every(({ text }) => text.includes(HOLE));
    if (isSure && index > lastIndex && /^[^)\]}]/.test(token)) {
      onFault(new Fault(index, fault.kind, fault.reason));
    }
    lastIndex = index;
    stop = fill(stop);
    if (stop || !token) continue;
    text = text.slice(0, index) + " ".repeat(token.length) + text.slice(index + token.length);
    stop = attempt(insertions);
  }
  return repaired;
}
