// The tsconfig of one check. It extends the user's and stands beside it, in memory only.
import path from "node:path";
import { TEMPLATE_EXTENSION } from "../../compiler/parse/extensions.js";
import { isEmitted } from "./emit.js";
import { modulePath } from "./overlay.js";
import { pathsToOwnTypes } from "./packages.js";
import type { Project } from "./projects.js";
import type { ContentMapper } from "./tsconfig.js";

const WITHOUT_TSCONFIG = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  allowJs: true,
  skipLibCheck: true,
};

const FORCED = {
  // Lets `./Card.pug` find `Card.d.pug.ts`.
  allowArbitraryExtensions: true,
  noEmit: true,
  noCheck: null,
  // TypeScript 5.5 refuses it beside `noEmit`.
  emitDeclarationOnly: false,
};

/** A mapper for templates would hide the overlay's files, and it cannot map includes. */
const mapsTemplates = (mapper: ContentMapper | null): boolean =>
  [mapper?.extensions].flat().some((extension) => TEMPLATE_EXTENSION.test(String(extension)));

/** The `compilerOptions` that go over those of the project's tsconfig. */
export function optionsOfCheck({ root, config }: Project): object {
  const ownTypes = pathsToOwnTypes(root);
  return {
    ...(!config && WITHOUT_TSCONFIG),
    ...FORCED,
    ...(Object.keys(ownTypes).length > 0 && { paths: { ...ownTypes, ...config?.paths } }),
  };
}

export function configOfCheck(project: Project): { file: string; text: string } {
  const { root, config, scripts, templates } = project;
  const json = {
    extends: config?.file,
    compilerOptions: optionsOfCheck(project),
    files: [
      ...scripts.filter((file) => !isEmitted(file) && !TEMPLATE_EXTENSION.test(file)),
      ...templates.map(modulePath),
    ],
    include: [],
    // `extends` does not pass these on.
    references: config?.references.map((reference) => ({ path: reference })),
    contentMappers: config?.contentMappers?.filter((mapper) => !mapsTemplates(mapper)),
  };
  const name = `pugm-check.${path.basename(config?.file ?? "tsconfig.json")}`;
  return { file: path.join(root, name), text: JSON.stringify(json) };
}
