import { execFile } from "node:child_process";
import { promisify } from "node:util";

/** Runs a package's script, and ends the build if it fails. @param {string} tool @param {string[]} args */
export async function runTool(tool, ...args) {
  try {
    await promisify(execFile)(process.execPath, [`node_modules/${tool}`, ...args]);
  } catch (error) {
    const { stdout, stderr } = /** @type {{ stdout: string, stderr: string }} */ (error);
    console.error(stdout + stderr);
    process.exit(1);
  }
}
