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

/** The whole cores that this process's cgroups allow, rounded up. `root` stands before every path. */
export function cpuQuota(root = ""): number {
  let least = Infinity;
  for (const line of textAt(`${root}/proc/self/cgroup`).split("\n")) {
    const [, controllers, path] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (!path || (controllers !== "" && !controllers.split(",").includes("cpu"))) continue;
    // Every ancestor binds too. A container may see only its own group, as the root of the mount.
    const steps = path.split("/").filter(Boolean);
    for (let depth = 0; depth <= steps.length; depth++) {
      const folder = [`${root}/sys/fs/cgroup`, controllers, ...steps.slice(0, depth)].join("/");
      least = Math.min(least, quotaIn(folder, controllers === ""));
    }
  }
  return least;
}
