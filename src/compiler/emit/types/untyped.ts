// Works out which values are `any` to TypeScript, as far as the template itself tells. A callback
// that is given to such a value gets no types for its parameters, which strict mode refuses.
import type * as t from "@babel/types";
import { membersOf } from "../../analyze/declared-attrs.js";
import { marks } from "../../js/marks.js";
import { keyOf, propertyName, stringOf } from "../../js/values.js";
import { isCall, isMember } from "../../js/walk.js";
import { spelling } from "../../lower/directives/paths.js";
import { namesIn } from "../../names/declare.js";
import type { Typing, Variable } from "./context.js";

/** Where a type comes from: `true` is nowhere, `false` a real type, and a node its own type. */
export type Source = boolean | t.Node;

/** Given `any`, these give `unknown` items. */
const FORGETFUL = /^(Object\.(values|entries|groupBy)|Array\.from|Map|Set)$/;

export class Untyped {
  private readonly sources = new Map<Variable, Source>();
  private readonly asking = new Set<Variable>();
  private readonly answers = new Map<t.Node, boolean>();

  constructor(private readonly typing: Typing) {}

  /** Notes where the names of a pattern get their types. */
  note(pattern: t.Node, source: Source): void {
    for (const identifier of namesIn(pattern)) {
      const variable = this.typing.variableOf(identifier);
      if (variable && this.sources.get(variable) !== true) this.sources.set(variable, source);
    }
  }

  has(source: Source | null | undefined): boolean {
    if (typeof source !== "object" || !source) return !!source;
    if (!this.answers.has(source)) this.answers.set(source, this.workOut(source));
    return this.answers.get(source)!;
  }

  /** A call whose result needs a cast to stay as loose as its argument. */
  isForgetful(node: t.Node): boolean {
    if (!isCall(node) && node.type !== "NewExpression") return false;
    const [first] = node.arguments;
    return (
      FORGETFUL.test(spelling(node.callee) ?? "") && (first ? this.has(first) : this.typing.isPlain)
    );
  }

  private workOut(node: t.Node): boolean {
    if (this.isForgetful(node)) return true;
    if (isMember(node)) {
      const key = propertyName(node);
      return this.hasField(node.object, key) || (node.computed && this.has(node.property));
    }
    if (isCall(node)) {
      const [first, second] = node.arguments;
      if (this.typing.helperOf(node)) return !!first && this.hasField(first, stringOf(second));
      return this.has(node.callee) || /^(JSON\.parse|Object)$/.test(spelling(node.callee) ?? "");
    }
    switch (node.type) {
      case "Identifier":
        return this.hasVariable(node);
      case "LogicalExpression":
        return this.has(node.right) || (node.operator !== "&&" && this.has(node.left));
      case "BinaryExpression":
        return node.operator === "+" && (this.has(node.left) || this.has(node.right));
      case "ConditionalExpression":
        return this.has(node.consequent) || this.has(node.alternate);
      case "ArrayExpression":
        return node.elements.some((element) => this.has(element));
      case "ObjectExpression":
        return node.properties.some((one) => one.type === "SpreadElement" && this.has(one));
      case "AwaitExpression":
      case "SpreadElement":
        return this.has(node.argument);
      case "NewExpression":
        return this.has(node.callee);
      case "TSAsExpression":
        return node.typeAnnotation.type === "TSAnyKeyword";
      case "TSNonNullExpression":
        return this.has(node.expression);
      default:
        return false;
    }
  }

  private hasField(owner: t.Node, key: string | undefined): boolean {
    const { declared, module } = this.typing;
    const { $root, $attrs } = module.names.draw;
    const name = marks(owner).generated;
    if (!declared || (name !== $root && name !== $attrs)) return this.has(owner);
    const field = membersOf(declared)
      .filter((member) => member.type === "TSPropertySignature")
      .find((member) => keyOf({ ...member, type: "ObjectProperty" } as never) === key);
    return field ? field.typeAnnotation?.typeAnnotation.type === "TSAnyKeyword" : key?.[0] === "$";
  }

  private hasVariable(node: t.Identifier): boolean {
    const { $root, $attrs, $opts } = this.typing.module.names.draw;
    const variable = this.typing.variableOf(node);
    if (variable === $root || variable === $attrs) return !this.typing.declared;
    if (variable === $opts) return true;
    if (!variable || this.asking.has(variable)) return false;
    this.asking.add(variable);
    const answer = this.has(this.sources.get(variable));
    this.asking.delete(variable);
    return answer;
  }
}
