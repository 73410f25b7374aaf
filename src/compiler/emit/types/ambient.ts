// A statement of `script(setup)` as a declaration file has it: its types without its code. There is
// no type checker here, so a value whose type is neither written nor plain to see is `any`.
import type * as t from "@babel/types";
import * as b from "../../js/build.js";
import { statementsOf } from "../../js/typescript.js";
import { isFunction, namesIn } from "../../js/walk.js";
import { annotation, any, arrayOf, named, targetOf, union } from "./build.js";

const KEYWORDS: Record<string, t.TSType["type"] | undefined> = {
  StringLiteral: "TSStringKeyword",
  TemplateLiteral: "TSStringKeyword",
  NumericLiteral: "TSNumberKeyword",
  BooleanLiteral: "TSBooleanKeyword",
  BigIntLiteral: "TSBigIntKeyword",
};

const isConst = (type: t.TSType): boolean =>
  type.type === "TSTypeReference" && (type.typeName as t.Identifier).name === "const";

/** `exact` keeps a literal's own type, and `deep` those inside it too, as `as const` does. */
function typeOf(node: t.Node | null | undefined, exact = false, deep = false): t.TSType {
  if (!node) return any();
  const keyword = KEYWORDS[node.type];
  if (keyword && exact && node.type !== "TemplateLiteral") {
    return { type: "TSLiteralType", literal: node as t.StringLiteral };
  }
  if (keyword) return { type: keyword } as t.TSType;
  if (isFunction(node)) {
    const { params, returnType, typeParameters } = signatureOf(node);
    return {
      type: "TSFunctionType",
      parameters: params,
      typeAnnotation: returnType,
      typeParameters,
    };
  }
  switch (node.type) {
    case "TSAsExpression":
      return isConst(node.typeAnnotation)
        ? typeOf(node.expression, true, true)
        : node.typeAnnotation;
    case "TSSatisfiesExpression":
      return typeOf(node.expression, exact, deep);
    case "UnaryExpression":
      return node.operator === "-" ? typeOf(node.argument) : any();
    case "RegExpLiteral":
      return named(b.id("RegExp"));
    case "NewExpression":
      return node.callee.type === "Identifier" && node.typeParameters
        ? named(node.callee, ...(node.typeParameters.params as t.TSType[]))
        : any();
    case "ArrayExpression":
      return listType(
        node.elements.map((item) => typeOf(item, deep, deep)),
        deep,
      );
    case "ObjectExpression":
      return objectType(node, deep);
    default:
      return any();
  }
}

function listType(elementTypes: t.TSType[], isTuple: boolean): t.TSType {
  if (isTuple) {
    const typeAnnotation: t.TSType = { type: "TSTupleType", elementTypes };
    return { type: "TSTypeOperator", operator: "readonly", typeAnnotation };
  }
  const kinds = new Map(elementTypes.map((type) => [type.type, type]));
  const areKeywords = kinds.size > 0 && [...kinds.keys()].every((kind) => kind.endsWith("Keyword"));
  return arrayOf(areKeywords ? union([...kinds.values()]) : any());
}

function objectType({ properties }: t.ObjectExpression, readonly: boolean): t.TSType {
  const members: t.TSTypeElement[] = [];
  for (const member of properties) {
    if (member.type === "SpreadElement" || member.computed) return any();
    if (member.type === "ObjectMethod" && member.kind !== "method") return any();
    const type = typeOf(member.type === "ObjectMethod" ? member : member.value, readonly, readonly);
    const key = member.key as t.Expression;
    members.push({ type: "TSPropertySignature", key, readonly, typeAnnotation: annotation(type) });
  }
  return members.length > 0 ? { type: "TSTypeLiteral", members } : any();
}

interface Signature {
  typeParameters: t.TSTypeParameterDeclaration | undefined;
  params: t.TSFunctionType["parameters"];
  returnType: t.TSTypeAnnotation;
}

function signatureOf(node: t.Function | t.TSDeclareFunction | t.TSDeclareMethod): Signature {
  const all = node.params.map((one) => (one.type === "TSParameterProperty" ? one.parameter : one));
  const mayBeLeftOut = (one: t.Node): boolean =>
    /^(AssignmentPattern|RestElement)$/.test(one.type) || !!(one as t.Identifier).optional;
  const params = all.map((parameter, index): Signature["params"][number] => {
    const target = targetOf(parameter);
    const fallback = parameter.type === "AssignmentPattern" ? parameter.right : undefined;
    const isRest = parameter.type === "RestElement";
    const typeAnnotation =
      target.typeAnnotation ?? annotation(isRest ? arrayOf(any()) : typeOf(fallback));
    const own = isRest ? parameter.argument : target;
    const id = b.id(own.type === "Identifier" ? own.name : `_${index}`);
    if (isRest) return { type: "RestElement", argument: id, typeAnnotation };
    return { ...id, optional: all.slice(index).every(mayBeLeftOut), typeAnnotation };
  });
  const inferred = node.async ? named(b.id("Promise"), any()) : typeOf((node as t.Function).body);
  return {
    params,
    returnType: (node.returnType as t.TSTypeAnnotation | undefined) ?? annotation(inferred),
    typeParameters: node.typeParameters as Signature["typeParameters"],
  };
}

function membersOf(member: t.ClassBody["body"][number]): t.ClassBody["body"] {
  if (member.type === "TSIndexSignature") return [member];
  if (member.type === "ClassProperty" || member.type === "ClassAccessorProperty") {
    if (member.key.type === "PrivateName") return [];
    const typeAnnotation = member.typeAnnotation ?? annotation(typeOf(member.value));
    const bare = { value: null, decorators: null, definite: false, declare: false };
    return [{ ...member, ...bare, typeAnnotation }];
  }
  if (member.type !== "ClassMethod" && member.type !== "TSDeclareMethod") return [];
  const signature = signatureOf(member);
  const fields = member.params.flatMap((parameter, index): t.ClassProperty[] => {
    if (parameter.type !== "TSParameterProperty") return [];
    const { name, typeAnnotation } = signature.params[index] as t.Identifier;
    const { accessibility, readonly } = parameter;
    const key = b.id(name);
    return [
      {
        type: "ClassProperty",
        key,
        accessibility,
        readonly,
        typeAnnotation,
        computed: false,
        static: false,
      },
    ];
  });
  const returnType = /^(constructor|set)$/.test(member.kind ?? "") ? null : signature.returnType;
  const plain = { async: false, generator: false, decorators: null, returnType };
  return [...fields, { ...member, ...signature, ...plain, type: "TSDeclareMethod" }];
}

/** The declarations among some statements. Those of a namespace need no `declare`. */
export function ambient(statements: readonly t.Statement[], declare = true): t.Statement[] {
  const overloaded = new Set<string | undefined>();
  const convert = (statement: t.Statement): t.Statement[] => {
    // The module's own layout does not carry over.
    const node = { ...statement, spaced: false };
    if ("declare" in node && node.declare) return [node];
    switch (node.type) {
      case "ExportNamedDeclaration":
        if (!node.declaration) return [node];
        return convert(node.declaration).map((one) => ({
          ...node,
          declaration: one as t.Declaration,
        }));
      case "VariableDeclaration": {
        const declarations = node.declarations.flatMap(({ id, init }) =>
          namesIn(id).map((name): t.VariableDeclarator => {
            const type = typeOf(name === id ? init : undefined, node.kind === "const");
            const typeAnnotation = name.typeAnnotation ?? annotation(type);
            return { type: "VariableDeclarator", id: { ...b.id(name.name), typeAnnotation } };
          }),
        );
        return [{ ...node, declare, declarations }];
      }
      case "TSDeclareFunction":
        overloaded.add(node.id?.name);
        return [{ ...node, declare, async: false }];
      case "FunctionDeclaration":
        if (overloaded.has(node.id?.name)) return [];
        return [{ type: "TSDeclareFunction", id: node.id, declare, ...signatureOf(node) }];
      case "ClassDeclaration":
        return [
          {
            ...node,
            declare,
            decorators: null,
            body: { ...node.body, body: node.body.body.flatMap(membersOf) },
          },
        ];
      case "TSEnumDeclaration":
        return [{ ...node, declare }];
      case "TSModuleDeclaration": {
        const body = ambient(statementsOf(node), false);
        const inner: t.TSModuleBlock = { type: "TSModuleBlock", body };
        return [{ ...node, declare, body: inner }];
      }
      default:
        return /^(TS|ExportAll)/.test(node.type) ? [node] : [];
    }
  };
  return statements.flatMap(convert);
}
