import { expect, test } from "vitest";
import { parseSpaces } from "../../src/index.js";
import { toSvg, toTikz } from "../../src/pictures/index.js";
import { expectRefusal, output, zdimCli } from "../support/cli.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

test("the command line draws, and refuses what is too large", SLOW, async () => {
  const [space] = parseSpaces("a < b, c");
  expect((await output("dim --svg", "a < b, c")).join("\n")).toBe(toSvg(space));
  expect((await output("dim --tikz --dual", "a < b, c")).join("\n")).toBe(toTikz(space.dual()));
  await expectRefusal("dim --svg", /50001 classes.*200.*--dot/, upTo(50_000).join(" < "));
  await expectRefusal(
    "dim --tikz",
    /900 edges.*600.*--dot/,
    `${upTo(29)} < ${upTo(29).map((x) => x + 30)}`,
  );
  await expectRefusal("dim --svg --tikz", "cannot be used with");
  expect(await zdimCli("dim --svg", "&AO\n&AO\n")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("one space"),
  });
});
