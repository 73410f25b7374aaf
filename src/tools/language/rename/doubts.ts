// The uses of a name that TypeScript cannot follow. Each would break silently, so each is a refusal.
import path from "node:path";
import type TypeScript from "typescript";
import type { Span } from "../../../diagnostics/span.js";
import { HOOKS } from "../../../html/names.js";
import { keyOf, writtenAt } from "../positions.js";
import type { Project } from "../project.js";
import { ts } from "../typescript.js";
import { placeOf, Refusal } from "./refusal.js";
import { hostsOrSelf, type Use } from "./uses.js";

/** The attrs that directives and bindings give or call without naming them. */
const IMPLIED_ATTR = /^(value|class|style|key|on\w*change)$/;

/** Refuses the names that mean something to pugm, where a template declares them. */
export function checkReserved(name: string, isField: boolean): void {
  const isReserved = isField ? IMPLIED_ATTR.test(name) : name === "Attrs";
  if (isReserved || HOOKS.has(name) || name === "$model") {
    throw new Refusal(
      `\`${name}\` has a meaning of its own in a template, which a rename would change.`,
    );
  }
}

/** Each `.name` or `{ name }` that is read from a value of type `any`. */
function untypedReads(project: Project, host: string, name: string): Span[] {
  const checker = project.service.getProgram()?.getTypeChecker();
  const spans: Span[] = [];
  function visit(node: TypeScript.Node): void {
    node.forEachChild(visit);
    if (!ts.isIdentifier(node) || node.text !== name) return;
    const { parent } = node;
    const isRead = ts.isPropertyAccessExpression(parent) && parent.name === node;
    const isTaken =
      ts.isBindingElement(parent) &&
      ts.isObjectBindingPattern(parent.parent) &&
      (parent.propertyName ?? parent.name) === node;
    const owner = isRead ? parent.expression : isTaken ? parent.parent : undefined;
    if (!owner || !checker || !(checker.getTypeAtLocation(owner).flags & ts.TypeFlags.Any)) return;
    const written = writtenAt(project, {
      fileName: host,
      textSpan: { start: node.getStart(), length: name.length },
    });
    if (written) spans.push(written.span);
  }
  project.sourceFileOf(host)?.forEachChild(visit);
  return spans;
}

/** For a field: looks through the edited templates, and those that the edited files hand data to. */
export function checkField(project: Project, name: string, uses: readonly Use[]): void {
  const edited = [...new Set(uses.map(({ span }) => span.file))];
  const known = new Set(uses.map(({ span }) => keyOf(span)));
  const hosts = new Set(edited.flatMap((file) => hostsOrSelf(project, file.path ?? "")));
  const imported = project.members.templates.filter((template) =>
    edited.some(({ text }) => text.includes(`/${path.basename(template)}`)),
  );
  for (const host of new Set([...hosts, ...imported])) {
    const draft = project.draftOf(host);
    if (!draft?.checked?.text.includes(name)) continue;
    if (hosts.has(host) && draft.ambiguousNames.has(name)) {
      throw new Refusal(
        `In ${path.basename(host)}, \`${name}\` may be the field or a variable. Write \`$root.${name}\` for the field, then rename.`,
      );
    }
    if (hosts.has(host) && draft.checked.text.includes(`on${name}change`)) {
      throw new Refusal(
        `\`on${name}change\` in ${path.basename(host)} is tied to this name. Change both by hand.`,
      );
    }
    const isInErrorPath = [...draft.checked.text.matchAll(/\$errors\[(.*?)\]/g)].some(
      ([, key = ""]) => key.split(/[^\w$]/).includes(name),
    );
    if (isInErrorPath) {
      throw new Refusal(
        `A path of \`$errors\` in ${path.basename(host)} has \`${name}\` in it. Change both by hand.`,
      );
    }
    const doubt = untypedReads(project, host, name).find((span) => !known.has(keyOf(span)));
    if (doubt) {
      throw new Refusal(
        `\`${name}\` at ${placeOf(doubt)} is read from a value with no type, so it may be this field. Give that value a type, then rename.`,
      );
    }
  }
}
