// esbuild, set up so that what it writes survives being bundled again by a user.

import { build } from "esbuild";

/**
 * workerpool loads Node's modules with `require`, which fails at run time in an ES module bundle.
 * This turns those calls into static imports. It empties the ones that are never reached, there and
 * in commander, whose child_process would cost every command a few milliseconds.
 * @param {boolean} onNode
 * @returns {import("esbuild").Plugin}
 */
function staticRequires(onNode) {
  const filter = /^(os|worker_threads|(node:)?child_process|\.\/generated\/embeddedWorker)$/;
  const namespace = "static-require";
  return {
    name: namespace,
    setup(plugin) {
      plugin.onResolve({ filter }, ({ path, kind }) =>
        kind === "require-call" ? { path, namespace } : undefined,
      );
      plugin.onLoad({ filter, namespace }, ({ path }) => {
        const needed = onNode && (path === "os" || path === "worker_threads");
        return { contents: needed ? `export * from "node:${path}";` : "" };
      });
    },
  };
}

/** @param {import("esbuild").BuildOptions} options @returns {import("esbuild").BuildOptions} */
export function optionsFor(options) {
  return {
    bundle: true,
    target: "es2022",
    // In CommonJS a `require` serves, and spares Node its loader of ES modules.
    supported: { "dynamic-import": options.format !== "cjs" },
    mainFields: ["module", "main"],
    plugins: [staticRequires(options.platform === "node")],
    logLevel: "warning",
    ...options,
  };
}

/** @param {string} entry @param {import("esbuild").BuildOptions} options */
export function bundle(entry, options) {
  return build({ entryPoints: [entry], ...optionsFor(options) });
}

/**
 * A script or style sheet as text, to embed in another file.
 * @param {string} entry
 * @param {"node" | "browser"} platform
 */
export async function inlined(entry, platform = "browser") {
  const options = { platform, minify: true, write: false };
  const { outputFiles } = await bundle(entry, { ...options, format: "iife" });
  return outputFiles?.[0].text ?? "";
}
