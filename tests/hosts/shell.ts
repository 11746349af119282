import { execFileSync } from "node:child_process";
import { delimiter, join, resolve } from "node:path";

/** Gives a function that runs a command in a project, with its programs and our runtimes on the path. */
export function shellIn(cwd) {
  const folders = [
    join(cwd, "node_modules/.bin"),
    resolve("tests/hosts/node_modules/.bin"),
    resolve("node_modules/.bin"),
  ];
  const PATH = [...folders, process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  return (command, ...args) => {
    const [program, ...words] = command.split(" ");
    const options = { cwd, env, encoding: "utf8", stdio: "pipe", timeout: 280_000 };
    return execFileSync(program, [...words, ...args], options).trim();
  };
}
