// A container's CPU quota. Node 20 reports the host's cores, however few of them the process may use.

import { readFileSync } from "node:fs";

function textAt(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

/** Version 2 has "quota period" in one file, and version 1 a file for each. "max" and −1 are no limit. */
function quotaIn(folder: string, isUnified: boolean): number {
  const names = isUnified ? ["cpu.max"] : ["cpu.cfs_quota_us", "cpu.cfs_period_us"];
  const [quota, period] = names
    .flatMap((name) => textAt(`${folder}/${name}`).trim().split(" "))
    .map(Number);
  return quota > 0 && period > 0 ? Math.ceil(quota / period) : Infinity;
}

/** Each hierarchy that may hold a quota: the group that is mounted, and where. */
function* mountsIn(root: string): Generator<{ isUnified: boolean; group: string; folder: string }> {
  const decoded = (path: string) =>
    path.replace(/\\([0-7]{3})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 8)));
  for (const line of textAt(`${root}/proc/self/mountinfo`).split("\n")) {
    const [, group, folder, two, options] =
      /^(?:\S+ ){3}(\S+) (\S+) .* - cgroup(2?) \S+ (\S+)/.exec(line) ?? [];
    if (two || options?.split(",").includes("cpu"))
      yield { isUnified: two !== "", group: decoded(group), folder: root + decoded(folder) };
  }
}

/**
 * The folders from a mounted group down to our own, as far as they are known; nothing if ours is not below it.
 * In a cgroup namespace, a path may start with "..", for a group above the namespace's root whose name is hidden.
 */
function stepsDown(mounted: string, own: string): string[] | undefined {
  const [from, to] = [mounted, own].map((path) => path.split("/").filter(Boolean));
  const steps = to.slice(from.length);
  if (from.every((step, i) => step === to[i])) return steps.includes("..") ? undefined : steps;
  return from.every((step) => step === "..") ? [] : undefined;
}

/** The whole cores that this process's cgroups allow, rounded up. `root` stands before every path. */
export function cpuQuota(root = ""): number {
  const groups = textAt(`${root}/proc/self/cgroup`);
  let least = Infinity;
  for (const { isUnified, group, folder } of mountsIn(root)) {
    const own = (isUnified ? /^\d+::(\/.*)$/m : /^\d+:(?:[^:\n]*,)?cpu(?:,[^:\n]*)?:(\/.*)$/m).exec(
      groups,
    )?.[1];
    const steps = own === undefined ? undefined : stepsDown(group, own);
    if (!steps) continue;
    // Every ancestor that the mount shows binds too.
    for (let depth = 0; depth <= steps.length; depth++)
      least = Math.min(least, quotaIn([folder, ...steps.slice(0, depth)].join("/"), isUnified));
  }
  return least;
}
