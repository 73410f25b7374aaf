// The type of the template's data.
import type * as t from "@babel/types";
import { attrsExport, attrsType, inferredAttrs } from "../types/attrs.js";
import type { Checking } from "./context.js";

export interface AttrsTypes {
  /** The name of the type as the template sees it, and as its callers do. */
  readonly inside: string;
  readonly outside: string;
  /** They declare whichever of those the block does not, and export `Attrs`. */
  readonly statements: readonly t.Statement[];
}

export function attrsTypes(checking: Checking): AttrsTypes {
  const { setup } = checking.template;
  const statements = checking.hasAttrs ? attrsExport(setup) : [inferredAttrs(checking)];
  const nameOf = (hint: string, type: t.TSType): string => {
    if (type.type !== "TSTypeReference" || !type.typeParameters) return "Attrs";
    const id = checking.id(hint);
    statements.push(
      checking.treat("repeat", { type: "TSTypeAliasDeclaration", id, typeAnnotation: type }),
    );
    return id.name;
  };
  const inside = nameOf("$Attrs", attrsType(setup));
  return { inside, outside: nameOf("$AttrsGiven", attrsType(setup, true)), statements };
}
