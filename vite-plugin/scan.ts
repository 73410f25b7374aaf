// Vite bundles the packages that it finds before the first request. One found later reloads the page.
import type { DepOptimizationOptions, ResolvedConfig } from "vite";
import type * as esbuild from "esbuild";
import { HOSTED } from "../src/compiler/js/mithril.js";
import { EXTENSION_PATTERN, TEMPLATE_EXTENSIONS } from "../src/compiler/parse/extensions.js";

const TEMPLATE = new RegExp(`${EXTENSION_PATTERN}$`);

/** `compile` gives a template's module. Vite 8 scans with Rolldown, and older ones with esbuild. */
export function scanOptions(
  compile: (file: string) => Promise<string>,
  hasRolldown: boolean,
): DepOptimizationOptions {
  const name = "pugm:scan";
  // Generated code imports these, and the two of pugm must share one copy of their state.
  const include = ["mithril", "pugm/internal", "pugm/runtime"];
  const common = { include, extensions: [...TEMPLATE_EXTENSIONS] };
  if (hasRolldown) {
    const handler = async (file: string): Promise<{ code: string; moduleType: "js" }> => ({
      code: await compile(file),
      moduleType: "js",
    });
    const plugin = { name, load: { filter: { id: TEMPLATE }, handler } };
    return { ...common, rolldownOptions: { plugins: [plugin] } };
  }
  const setup = (build: esbuild.PluginBuild): void =>
    build.onLoad({ filter: TEMPLATE, namespace: "file" }, async ({ path }) => ({
      contents: await compile(path),
    }));
  return { ...common, esbuildOptions: { plugins: [{ name, setup }] } };
}

/** Under the option `mithril`, other modules are bundled, and packages keep their imports of the first. */
export function redirectScan(vite: ResolvedConfig, redirects: ReadonlyMap<string, string>): void {
  const options = vite.environments.client?.optimizeDeps;
  if (!options || redirects.size === 0) return;
  const included = options.include?.map((name) => redirects.get(name) ?? name) ?? [];
  options.include = [...included, HOSTED];
  options.exclude = [...(options.exclude ?? []), ...redirects.keys()];
}
