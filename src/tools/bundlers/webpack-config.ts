// What pugm reads from a config of webpack or Rspack.
import path from "node:path";
import type { Compiler, RuleSetRule, RuleSetUseItem } from "webpack";

type Rules = Compiler["options"]["module"]["rules"];

/** The keys of each DefinePlugin and EnvironmentPlugin. Rspack's keep them among their arguments. */
export function definedNames({ options, webpack }: Compiler): string[] {
  return options.plugins.flatMap((plugin) => {
    if (plugin instanceof webpack.EnvironmentPlugin) {
      return plugin.keys.map((key) => `process.env.${key}`);
    }
    if (!(plugin instanceof webpack.DefinePlugin)) return [];
    return Object.keys(plugin.definitions ?? Reflect.get(plugin, "_args")?.[0] ?? {});
  });
}

/** The rules whose `test` is a RegExp that matches the file, at any depth. */
export function rulesFor(file: string, rules: Rules): RuleSetRule[] {
  return rules.flatMap((rule) => {
    if (!rule || typeof rule !== "object") return [];
    const matches = rule.test instanceof RegExp && file.search(rule.test) >= 0;
    const inner = rulesFor(file, [...(rule.rules ?? []), ...(rule.oneOf ?? [])]);
    return matches ? [rule, ...inner] : inner;
  });
}

const URL_TYPES = ["asset", "asset/resource", "asset/inline"];
const CONDITIONS = ["include", "exclude", "issuer", "resource", "resourceQuery", "dependency"];

/** Whether the config is sure to give the file's URL for a plain import of it. */
export function givesUrl(file: string, rules: Rules): boolean {
  const matching = rulesFor(file, rules);
  return (
    matching.every(({ type }) => URL_TYPES.includes(type ?? "")) &&
    matching.some((rule) => !CONDITIONS.some((name) => name in rule))
  );
}

/** The bundlers work out `platform` from `target` only after they have applied the plugins. */
export const targetsServer = ({ platform }: Compiler): boolean => !!platform?.node && !platform.web;

/**
 * Whether the config asks for styles in a language. webpack takes CSS unasked too, but then writes a
 * file that the page may well not link.
 */
export function takesStyles(lang: string, { options, context }: Compiler): boolean {
  if (lang === "css" && options.experiments.css === true) return true;
  return rulesFor(path.join(context, `sheet.${lang}`), options.module.rules).some(
    ({ enforce, type }) => !enforce && !type?.startsWith("asset"),
  );
}

/** The loader that turns a language into CSS, with its options. */
export function preprocessorOf(lang: string, rules: Rules): RuleSetUseItem | undefined {
  const items = rulesFor(`sheet.${lang}`, rules).flatMap(({ use, loader, options }) =>
    loader ? [{ loader, options }] : [use].flat(),
  );
  return items.find((item): item is RuleSetUseItem => {
    const name = item && typeof item === "object" ? item.loader : item;
    return typeof name === "string" && /\b(sass|less|stylus)-loader\b/.test(name);
  });
}
