import type { Module } from "../generate/module.js";

export function declarations({ component, resolution }: Module): string {
  const fields = [...resolution.fields.keys()].map((name) => `  ${JSON.stringify(name)}?: any;\n`);
  return `import type m from "mithril";\nexport interface Attrs {\n${fields.join("")}}\ndeclare const ${component.hint}: m.Component<Attrs | { $model: Attrs }>;\nexport default ${component.hint};\n`;
}
