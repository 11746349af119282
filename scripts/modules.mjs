// Writes the API as a module for each source file, so that a user's bundler can leave most of them out.

import { posix } from "node:path";
import { build } from "esbuild";
import { optionsFor } from "./bundle.mjs";

/**
 * Leaves the imports among our own files as they are. Libraries are inlined where they are used, and
 * so is a dynamic import, which would split a user's bundle in two.
 * @param {string} platform
 * @param {Set<string>} found gains the files that are imported
 * @returns {import("esbuild").Plugin}
 */
function keepImports(platform, found) {
  return {
    name: "keep-imports",
    setup(plugin) {
      plugin.onResolve({ filter: /^(\.|#platform$)/ }, ({ path, importer, kind }) => {
        const file = posix.relative(slashed(process.cwd()), slashed(importer));
        if (kind !== "import-statement" || !file.startsWith("src/")) return undefined;
        const folder = posix.dirname(file);
        const target =
          path === "#platform" ? `src/run/${platform}/platform.js` : posix.join(folder, path);
        found.add(target.replace(/\.js$/, ".ts"));
        const relative = posix.relative(folder, target);
        return { path: relative.startsWith(".") ? relative : `./${relative}`, external: true };
      });
    },
  };
}

/** @param {string} path */
const slashed = (path) => path.replaceAll("\\", "/");

/** @param {"node" | "browser"} platform @param {string} outdir */
export async function writeModules(platform, outdir) {
  const found = new Set(["src/index.ts"]);
  const options = optionsFor({ platform, format: "esm", outdir, outbase: "src" });
  const plugins = [keepImports(platform, found), ...(options.plugins ?? [])];
  for (let written = 0; written < found.size; ) {
    const entryPoints = [...found].slice(written);
    written = found.size;
    await build({ ...options, entryPoints, plugins });
  }
}
