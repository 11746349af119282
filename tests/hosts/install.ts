// Installs the packed tarball into a project outside the checkout, beside a copy of the examples.

import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { shellIn } from "./shell.js";

export default function setup({ provide }) {
  const project = mkdtempSync(join(tmpdir(), "zdim-user-"));
  shellIn(process.cwd())("npm pack --pack-destination", project);
  const [tarball] = readdirSync(project);
  writeFileSync(join(project, "package.json"), '{"private": true, "type": "module"}');
  shellIn(project)("npm install", `./${tarball}`);
  cpSync(join(project, "node_modules/zdim/examples"), project, { recursive: true });
  provide("project", project);
  return () => rmSync(project, { recursive: true });
}
