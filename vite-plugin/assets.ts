import path from "node:path";
import type { ResolvedConfig } from "vite";
import type { Asset } from "../src/compiler/options.js";
import { specifierFor } from "../src/host/imports.js";
import { statOf } from "../src/host/paths.js";

/** The file that `/src/logo.svg` means. One in `public` is served as it is, and needs no import. */
export function resolveFromRoot(request: string, vite: ResolvedConfig): string | undefined {
  const isPublic = vite.publicDir && statOf(path.join(vite.publicDir, request));
  return isPublic ? undefined : path.join(vite.root, request);
}

/** With `?url`, Vite gives the URL of any file, even of a script or a style sheet. */
export function assetRequest(
  { file, isMedia, query }: Asset,
  template: string,
  { command, assetsInclude }: ResolvedConfig,
): string {
  const request = specifierFor(path.dirname(template), file, { module: "cjs" });
  if (isMedia && (query || assetsInclude(file))) return request + query;
  // The dev server makes a `data:` URL of an SVG only, and would leave the flag in any other URL.
  const mayBeInlined = command === "build" || file.endsWith(".svg");
  return `${request}?url${mayBeInlined && !isMedia ? "&no-inline" : ""}`;
}
