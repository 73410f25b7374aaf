import { build } from "esbuild";

/** Loading hundreds of files is most of a small build, so the command is one bundle. */
export async function bundleCommand() {
  await build({
    entryPoints: ["src/runtime/marks.ts"],
    outdir: "dist/cli",
    bundle: true,
    platform: "node",
    format: "esm",
  });
}
