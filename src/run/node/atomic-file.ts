// A file that holds its old text or its new one, whenever the process or the machine dies.

import fs from "node:fs";
import { basename, dirname, join } from "node:path";
import type { TextFile } from "../platform.js";
import { type Target, targetOf, unlessMissing } from "./target.js";

type File = Extract<Target, { kind: "file" }>;
type Stream = Extract<Target, { kind: "stream" }>;

/** At four bytes each, these stay well within the 255 bytes of a name. */
const DRAFT_LETTERS = 24;
const PERMISSIONS = 0o777;
/** How Windows refuses while a virus scanner or an indexer has the file open. */
const REFUSALS = ["EPERM", "EACCES", "EBUSY"];
/** About two seconds in all. Each is short, since it blocks the thread: a timer might never fire. */
const RETRIES = 200;
const PAUSE_MS = 10;

/** Tries again while `action` fails with one of these codes. */
async function patiently<T>(
  codes: readonly string[],
  action: () => Promise<T> | T,
  retries = RETRIES,
): Promise<T> {
  for (let tried = 0; ; tried++) {
    try {
      return await action();
    } catch (error) {
      if (tried === retries || !codes.includes((error as NodeJS.ErrnoException).code ?? ""))
        throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

async function withHandle(
  opening: Promise<fs.promises.FileHandle>,
  use: (handle: fs.promises.FileHandle) => Promise<void>,
): Promise<void> {
  const handle = await opening;
  try {
    await use(handle);
  } finally {
    await handle.close();
  }
}

/** Writes a draft beside the file, with that file's owner and mode, and gives it to `publish`. */
async function withDraft<T>(
  { path, stats }: File,
  text: string,
  publish: (draft: string, target: string) => Promise<T>,
): Promise<T> {
  // Machines that share a folder may share a process number too. The file's own name may leave no room.
  const unique = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  const draft = join(
    dirname(path),
    `${[...basename(path)].slice(0, DRAFT_LETTERS).join("")}.${unique}.tmp`,
  );
  const mode = stats && stats.mode & PERMISSIONS;
  try {
    await withHandle(fs.promises.open(draft, "wx", mode), async (handle) => {
      if (stats) {
        // Only root may give a file away, and some file systems have no modes.
        await handle
          .chown(stats.uid, stats.gid)
          .catch(() => handle.chown(-1, stats.gid))
          .catch(() => {});
        await handle.chmod(stats.mode & PERMISSIONS).catch(() => {});
      }
      await handle.writeFile(text);
      await handle.sync();
    });
    return await publish(draft, path);
  } finally {
    await fs.promises.rm(draft, { force: true });
  }
}

/** A new name is on the disk only once its folder is. Windows and some mounts cannot sync one. */
function syncFolder(path: string): Promise<void> {
  return withHandle(fs.promises.open(dirname(path), "r"), (handle) => handle.sync()).catch(
    (error) => {
      if (error.code === "EIO" || error.code === "ENOSPC") throw error;
    },
  );
}

async function rename(draft: string, target: string): Promise<void> {
  await patiently(REFUSALS, () => fs.promises.rename(draft, target));
  await syncFolder(target);
}

/** Unlike a rename, a link fails if its target exists. Not every file system has links. */
async function linkOrRename(draft: string, target: string): Promise<boolean> {
  const linked = await fs.promises.link(draft, target).then(
    () => true,
    () => false,
  );
  if (!linked && fs.existsSync(target)) return false;
  await (linked ? syncFolder(target) : rename(draft, target));
  return true;
}

/** Our own descriptor is used as it is: a socket cannot be opened again, and a file would lose its place. */
async function writeThrough({ path, descriptor }: Stream, text: string): Promise<void> {
  if (descriptor === undefined) {
    const opening = fs.promises.open(path, fs.constants.O_WRONLY | fs.constants.O_APPEND);
    return withHandle(opening, (handle) => handle.writeFile(text));
  }
  for (let rest = Buffer.from(text); rest.length > 0; ) {
    rest = rest.subarray(
      await patiently(["EAGAIN"], () => fs.writeSync(descriptor, rest), Infinity),
    );
  }
}

export function atomicFile(path: string): TextFile {
  async function either<T>(
    file: (target: File) => Promise<T>,
    stream: (target: Stream) => Promise<T>,
  ): Promise<T> {
    const target = await targetOf(path);
    return target.kind === "file" ? file(target) : stream(target);
  }
  return {
    isStream: async () => (await targetOf(path)).kind === "stream",
    read: () =>
      either(
        (file) => fs.promises.readFile(file.path, "utf8").catch(unlessMissing),
        async () => undefined,
      ),
    write: (text) =>
      either(
        (file) => withDraft(file, text, rename),
        (stream) => writeThrough(stream, text),
      ),
    create: (text) =>
      either(
        (file) => withDraft(file, text, linkOrRename),
        (stream) => writeThrough(stream, text).then(() => true),
      ),
    probe: () =>
      either(
        (file) => withDraft(file, "", async () => {}),
        async (stream) => {
          if (stream.descriptor === undefined)
            await fs.promises.access(stream.path, fs.constants.W_OK);
          else fs.fstatSync(stream.descriptor);
        },
      ),
  };
}
