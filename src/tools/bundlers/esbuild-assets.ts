// Gives templates the URLs of files under esbuild, whether or not the build has a loader for them.
// A template imports `pugm-media:logo.svg`, a small module that imports the file and completes its URL.
import fs from "node:fs/promises";
import path from "node:path";
import type { BuildOptions, PluginBuild } from "esbuild";
import { assetOf, parseUrl } from "../../compiler/analyze/assets.js";
import type { Asset } from "../../compiler/options.js";
import { disk } from "../../host/disk.js";

/** The namespace of scoped styles. */
export const SHEETS = "pugm-sheet";

/** A path from `root` keeps this machine's folders out of the bundle's comments. */
export const assetSpecifier = (asset: Asset, root: string): string =>
  `${namespaceOf(asset)}:${path.relative(root, asset.file)}`;

const namespaceOf = ({ isMedia }: Asset): string => (isMedia ? "pugm-media" : "pugm-file");

/** Without a `publicPath`, esbuild's URL starts from the script, and an `img` starts from the page. */
function urlModule({ publicPath, platform, format }: BuildOptions): string {
  const isModule = format ? format === "esm" : platform === "neutral";
  const script = isModule ? "import.meta.url" : "document.currentScript?.src || document.baseURI";
  const completed = `typeof document === "object" ? new URL(url, ${script}).href : url`;
  return `import url from "bytes";
export default ${publicPath || platform === "node" ? "url" : completed};`;
}

export function serveAssets(build: PluginBuild, root: string): void {
  const options = build.initialOptions;
  const filter = /^/;
  // A `url()` in a scoped style needs no loader either.
  build.onResolve({ filter, namespace: SHEETS }, ({ kind, path: written, resolveDir }) => {
    const url = kind === "url-token" ? parseUrl(written) : undefined;
    const file = url && disk.resolveAsset(url.path, path.join(resolveDir, "sheet.css"));
    // A path from `/` is the server's, where esbuild would look for it on the disk.
    if (url?.path.startsWith("/")) return { path: written, external: true };
    if (!url || !file) return undefined;
    const { asset, suffix } = assetOf(file, url);
    return { path: path.relative(root, file), namespace: `${namespaceOf(asset)}-bytes`, suffix };
  });

  for (const namespace of ["pugm-media", "pugm-file"]) {
    build.onResolve({ filter: new RegExp(`^${namespace}:`) }, (request) => ({
      path: request.path.slice(namespace.length + 1),
      namespace,
    }));
    build.onLoad({ filter, namespace }, () => ({ contents: urlModule(options) }));

    const bytes = `${namespace}-bytes`;
    build.onResolve({ filter, namespace }, ({ importer }) => ({
      path: importer,
      namespace: bytes,
    }));
    build.onLoad({ filter, namespace: bytes }, async (module) => {
      const file = path.resolve(root, module.path);
      const configured = namespace === "pugm-media" && options.loader?.[path.extname(file)];
      // A bundle that goes to stdout has nowhere to put a file.
      const isInline = configured === "dataurl" || !(options.outdir || options.outfile);
      const contents = await fs.readFile(file);
      return { contents, loader: isInline ? "dataurl" : "file", watchFiles: [file] };
    });
  }
}
