// A file that holds its old text or its new one, whenever the process or the machine dies.

import fs from "node:fs";
import type { TextFile } from "../platform.js";

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}

/** Writes a draft beside the file, and gives it to `publish`. */
async function withDraft<T>(
  path: string,
  text: string,
  publish: (draft: string, target: string) => Promise<T>,
): Promise<T> {
  // Renaming onto a symbolic link would replace the link.
  const target = (await fs.promises.realpath(path).catch(unlessMissing)) ?? path;
  // Machines that share a folder may share a process number too.
  const draft = `${target}.${process.pid}-${Math.random().toString(36).slice(2, 8)}.tmp`;
  const handle = await fs.promises.open(draft, "wx");
  try {
    try {
      await handle.writeFile(text);
      await handle.sync();
    } finally {
      await handle.close();
    }
    return await publish(draft, target);
  } finally {
    await fs.promises.rm(draft, { force: true });
  }
}

/** Unlike a rename, a link fails if its target exists. Not every file system has links. */
async function linkOrRename(draft: string, target: string): Promise<boolean> {
  try {
    await fs.promises.link(draft, target);
  } catch {
    if (fs.existsSync(target)) return false;
    await fs.promises.rename(draft, target);
  }
  return true;
}

export function atomicFile(path: string): TextFile {
  return {
    read: () => fs.promises.readFile(path, "utf8").catch(unlessMissing),
    write: (text) => withDraft(path, text, fs.promises.rename),
    create: (text) => withDraft(path, text, linkOrRename),
    probe: () => withDraft(path, "", async () => {}),
  };
}
