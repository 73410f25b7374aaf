// pugm/typescript-plugin: gives scripts the real types of the templates that they import, in an editor
// that runs the tsserver of TypeScript 5 or 6.
import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin.js";
import { aliasesOf } from "./aliases.js";
import { createLanguagePlugin, optionsNear } from "./plugin.js";

const plugin: unknown = createLanguageServicePlugin((_, { project }) => ({
  languagePlugins: [
    createLanguagePlugin<string>({
      fileNameOf: (id) => id,
      idOf: (file) => file.replaceAll("\\", "/"),
      optionsOf: (file) =>
        optionsNear(file, aliasesOf(project.getCompilerOptions(), project.getCurrentDirectory())),
    }),
  ],
}));

export default plugin;
