import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { cpuQuota } from "../../src/run/node/cgroup.js";
import { scratch } from "../support/cli.js";

const fresh = scratch();
const v1 = (quota) => ({
  "cpu,cpuacct/cpu.cfs_quota_us": `${quota}\n`,
  "cpu,cpuacct/cpu.cfs_period_us": "100000\n",
});

const MOUNTS = `30 24 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw
31 24 0:26 / /my\\040groups rw - cgroup2 none rw
32 24 0:27 /docker/1f /sys/fs/cgroup/cpu,cpuacct ro master:9 - cgroup cgroup rw,cpuacct,cpu
`;

test.each([
  ["a container", "0::/", { "cpu.max": "200000 100000\n" }, 2],
  ["part of a core", "0::/", { "cpu.max": "25000 100000\n" }, 1],
  ["no limit", "0::/", { "cpu.max": "max 100000\n" }, Infinity],
  [
    "a stricter parent",
    "0::/a/b",
    { "a/cpu.max": "250000 100000", "a/b/cpu.max": "800000 100000" },
    3,
  ],
  ["another group's limit", "0::/a", { "b/cpu.max": "100000 100000" }, Infinity],
  ["version 1, mounted at its own group", "5:cpuset:/x\n4:cpu,cpuacct:/docker/1f", v1(400000), 4],
  ["version 1 with no limit", "4:cpu,cpuacct:/docker/1f", v1(-1), Infinity],
  ["a mount elsewhere", "0::/a", { "../../../my groups/a/cpu.max": "300000 100000" }, 3],
  ["a group outside the namespace", "0::/../b", { "b/cpu.max": "100000 100000" }, Infinity],
  ["one beside its root", "0::/../b", { "cpu.max": "100000 100000" }, Infinity],
  ["no cgroups", "", {}, Infinity],
])("the quota of %s", (_, groups, files, cores) => {
  const root = fresh();
  const limits = Object.entries(files).map(([name, text]) => [`sys/fs/cgroup/${name}`, text]);
  for (const [name, text] of [
    ["proc/self/cgroup", `${groups}\n`],
    ["proc/self/mountinfo", MOUNTS],
    ...limits,
  ]) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  expect(cpuQuota(root)).toBe(cores);
});
