// Finds the lists and objects that each draw makes anew, so that a write to them would be lost.
import type * as t from "@babel/types";
import {
  constantOf,
  dottedPath,
  isBoolean,
  isString,
  keyOf,
  propertyName,
} from "../../js/values.js";
import { isCall, isFunction, isMember, withoutTypes } from "../../js/walk.js";
import { words } from "../../js/words.js";
import type { Reference } from "./reference.js";
import type { Binding, Row } from "./scope.js";

/** The methods that give a new list. */
const COPIERS = words(`
  concat entries filter flat flatMap from keys map slice split toReversed toSorted toSpliced values`);

/** Those that give the very items of the list that they are called on. */
const KEEPS_ITEMS = words("filter reverse slice sort toReversed toSorted");

/** Of what these give, nothing is known but that it is new. */
const CLONES = /^(structuredClone|JSON\.parse|Object\.fromEntries)$/;

const methodOf = (node: t.Node): string =>
  (isCall(node) && isMember(node.callee) && propertyName(node.callee)) || "";

export class Temporaries {
  private readonly following = new Set<Binding>();

  constructor(private readonly references: ReadonlyMap<t.Node, Reference>) {}

  /** Asks about each value of a variable of the draw. */
  private follow<Answer>(node: t.Node, ask: (value: t.Node) => Answer): Answer[] {
    const referent = this.references.get(node)?.referent;
    const binding = referent?.kind === "variable" ? referent.binding : undefined;
    if (binding?.scope.region !== "view" || this.following.has(binding)) return [];
    this.following.add(binding);
    const answers = binding.knownValues()?.map(ask) ?? [];
    this.following.delete(binding);
    return answers;
  }

  isTemporaryList(written: t.Node): boolean {
    const list = withoutTypes(written);
    if (list.type === "ArrayExpression") return true;
    if (isCall(list)) {
      // With no arguments, `log.entries()` may as well read a stream.
      const method = methodOf(list);
      return COPIERS.has(method) && (list.arguments.length > 0 || /^(slice|to)/.test(method));
    }
    const answers = this.follow(list, (value) => this.isTemporaryList(value));
    return answers.length > 0 && answers.every(Boolean);
  }

  /** The expression that makes an object during this draw, if the value is surely such an object. */
  private sourceOf(written: t.Node): t.Node | undefined {
    const node = withoutTypes(written);
    if (node.type === "ObjectExpression" || node.type === "ArrayExpression") return node;
    if (isCall(node)) {
      const [first] = node.arguments;
      const callee = dottedPath(node.callee) ?? "";
      const isClone =
        CLONES.test(callee) || (callee === "Object.assign" && first && this.sourceOf(first));
      return isClone || this.isTemporaryList(node) ? node : undefined;
    }
    if (isMember(node)) {
      const owner = this.sourceOf(node.object);
      const key = propertyName(node);
      const value = owner && (key === undefined ? this.itemIn(owner) : fieldIn(owner, key));
      return value && this.sourceOf(value);
    }
    const referent = this.references.get(node)?.referent;
    if (referent?.kind === "loop" && referent.part === "item") return this.itemOf(referent.row);
    const binding = referent?.kind === "variable" ? referent.binding : undefined;
    if (binding?.scope.row && binding.loopPart() === "item") return this.itemOf(binding.scope.row);
    const sources = this.follow(node, (value) => this.sourceOf(value));
    return sources.every(Boolean) ? sources[0] : undefined;
  }

  itemOf(row: Row): t.Node | undefined {
    const list = this.sourceOf(row.loop.list);
    return list && this.itemIn(list);
  }

  /** The same for the items of a list. */
  private itemIn(list: t.Node): t.Node | undefined {
    if (list.type === "ArrayExpression") {
      const sources = list.elements.map((item) => (item ? this.sourceOf(item) : undefined));
      return sources.every(Boolean) ? sources[0] : undefined;
    }
    if (!isCall(list) || !isMember(list.callee)) return undefined;
    const method = methodOf(list);
    if (method === "entries" && dottedPath(list.callee.object) === "Object") {
      return { type: "ArrayExpression", elements: [] };
    }
    const inner = KEEPS_ITEMS.has(method) ? this.sourceOf(list.callee.object) : undefined;
    if (inner) return this.itemIn(inner);
    const make = list.arguments[method === "from" ? 1 : 0];
    if (!/^(map|from)$/.test(method) || !make || !isFunction(make)) return undefined;
    const last = make.body.type === "BlockStatement" ? make.body.body.at(-1) : undefined;
    const result = last?.type === "ReturnStatement" ? last.argument : make.body;
    return result ? this.sourceOf(result) : undefined;
  }

  losesWriteTo(member: t.MemberExpression, mayChangeList: boolean): boolean {
    const owner = this.sourceOf(member.object);
    return !!owner && this.losesField(owner, propertyName(member), mayChangeList);
  }

  /** A new object still passes a write on if its field is a setter, a stream, or a list that lasts. */
  losesField(owner: t.Node, key: string | undefined, mayChangeList: boolean): boolean {
    const field = key === undefined ? undefined : fieldIn(owner, key);
    if (!field) return true;
    if (constantOf(field) || isString(field) || isBoolean(field) || this.sourceOf(field))
      return true;
    return !mayChangeList && !isFunction(field) && !isCall(field);
  }
}

/** The value that an object literal spells out for a key, or the method that it has there. */
function fieldIn(object: t.Node, key: string): t.Node | undefined {
  if (object.type !== "ObjectExpression") return undefined;
  const member = object.properties.findLast((one) => keyOf(one) === key);
  return member?.type === "ObjectProperty" ? member.value : member;
}
