// What a path leads to. Only a regular file may ever be replaced.

import fs from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

/** The most symbolic links that Linux follows in one path. */
const MAX_LINKS = 40;
const DESCRIPTOR = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

export type Target =
  /** `stats` is missing when nothing is there yet. */
  | { readonly kind: "file"; readonly path: string; readonly stats?: fs.Stats }
  | { readonly kind: "stream"; readonly path: string; readonly descriptor?: number };

export function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Follows links one by one, since `realpath` fails on a dangling one, and looks through /dev/stdout. */
export async function targetOf(given: string): Promise<Target> {
  let path = given;
  for (let links = 0; links <= MAX_LINKS; links++) {
    const folder = await fs.promises.realpath(dirname(path)).catch(unlessMissing);
    if (folder === undefined || path.endsWith(sep)) return { kind: "file", path };
    path = join(folder, basename(path));
    // Even with a regular file behind it: whoever opened that may write before and after us.
    const [, owner = process.pid, descriptor] = DESCRIPTOR.exec(path) ?? [];
    if (descriptor !== undefined) {
      const isOurs = Number(owner) === process.pid;
      return { kind: "stream", path, descriptor: isOurs ? Number(descriptor) : undefined };
    }
    const stats = await fs.promises.lstat(path).catch(unlessMissing);
    // Reading a folder fails, with the system's own words.
    if (!stats || stats.isFile() || stats.isDirectory()) return { kind: "file", path, stats };
    if (!stats.isSymbolicLink()) return { kind: "stream", path };
    const next = await fs.promises.readlink(path);
    // Not `join`, which would cancel a ".." against a link before it.
    path = isAbsolute(next) ? next : folder + sep + next;
  }
  throw new Error("too many levels of symbolic links");
}
