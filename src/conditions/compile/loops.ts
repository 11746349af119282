// The code of a loop: how it goes through each kind of range, and what it makes of the values that pass.

import { topologies } from "../domains.js";
import { FOLDS, type Fold } from "../operations.js";
import { roundTicks, TICKS, ticksOf } from "../plan/cost.js";
import { filterOf, isInOrderOfSize, MAX_SCANNED, testsOf } from "../plan/ranges.js";
import { type Domain, isConstant, type Loop, type Node, type Range } from "../tree.js";
import { Body, type Linker, type List } from "./body.js";
import { type Closures, offsetOf } from "./closures.js";
import {
  block,
  br,
  br_if,
  type Code,
  call,
  either,
  i32,
  i64,
  type Label,
  type Local,
  loop,
  select,
  when,
} from "./encoder.js";
import { MAP_STATES, PAUSE_TICKS, RECORD_BYTES } from "./maps.js";
import { TYPES, ZERO } from "./module.js";

interface Walk {
  readonly node: Loop;
  readonly body: Body;
  /** The closures in the space that the variable ranges over. */
  readonly closures: Closures;
  readonly value: Local;
  /** Starts as zero, and counts the rounds that are over. */
  readonly rounds: Local;
  /** The code of a round, with the value set. It counts itself. */
  round(): Code;
  /** The label after the loop. */
  readonly end: Label;
}

type Enumerator = (walk: Walk) => Code;

const ONE = i32.const(1);
const lowest = (set: Local) => i32.and(set.get, i32.sub(ZERO, set.get));
const without = (set: Code, other: Code) => i32.and(set, i32.xor(other, i32.const(-1)));
const selectorsOf = ({ node }: Walk) => testsOf(node).selectors;

/** A long loop with a short body does so many rounds between two tests of its end. */
const UNROLLED = { rounds: 8, maxTicks: 32, leastPoints: 6 };

/** The rounds up to some number, whose values follow from their numbers. */
function counted({ node, closures, value, rounds, round }: Walk, count: Code, valueAt: Code): Code {
  const run = (times: number) =>
    loop((again) =>
      when(
        i32.lt_u(i32.add(rounds.get, i32.const(times - 1)), count),
        Array.from({ length: times }, () => [value.set(valueAt), round()]),
        br(again),
      ),
    );
  const isUnrolled =
    roundTicks(node) <= UNROLLED.maxTicks && closures.points >= UNROLLED.leastPoints;
  return [isUnrolled ? run(UNROLLED.rounds) : [], run(1)];
}

/** By Gosper's step to the next mask with as many bits. */
function bySize({ body, closures: { whole }, value, round, end }: Walk): Code {
  const [carried, next] = [body.own.local("i32"), body.own.local("i32")];
  const moved = i32.shr_u(
    i32.xor(value.get, carried.get),
    i32.add(i32.ctz(value.get), i32.const(2)),
  );
  const firstLarger = i32.sub(i32.shl(i32.const(2), i32.popcnt(value.get)), ONE);
  return loop((again) => [
    round(),
    br_if(end, i32.eq(value.get, whole)),
    carried.set(i32.add(value.get, lowest(value))),
    next.set(i32.or(carried.get, moved)),
    value.set(select(next.get, firstLarger, i32.lt_u(i32.sub(next.get, ONE), whole))),
    br(again),
  ]);
}

function members({ body, value, round, end }: Walk, set: Code): Code {
  const rest = body.own.local("i32");
  return [
    br_if(end, i32.eqz(rest.tee(set))),
    loop((again) => [
      value.set(lowest(rest)),
      round(),
      br_if(again, rest.tee(i32.xor(rest.get, value.get))),
    ]),
  ];
}

const sets: Enumerator = (walk) =>
  isInOrderOfSize(walk.node.fold, walk.closures.points)
    ? bySize(walk)
    : counted(walk, i32.const(2 ** walk.closures.points), walk.rounds.get);

const maps: Enumerator = (walk) => {
  const { node, body, closures, value, round, end } = walk;
  const { module } = body.linker;
  const { domain, target } = node.variable;
  const [record, state] = [module.layout.reserved(RECORD_BYTES), body.own.local("i32")];
  const [, ...sets] = selectorsOf(walk)[0].parts;
  const orders = [closures, body.linker.closuresOf(target)].map(({ masks }) =>
    domain === "continuous" ? masks.cl : 0,
  );
  const is = (wanted: number) => i32.eq(state.get, i32.const(wanted));
  return [
    module.imported("start_maps", record, ...sets.map((set) => body.code(set)), ...orders),
    value.set(i32.const(record)),
    loop((again) => [
      state.set(module.imported("next_map", record)),
      when(is(MAP_STATES.found), round(), br(again)),
      br_if(end, is(MAP_STATES.done)),
      module.charge(PAUSE_TICKS),
      br(again),
    ]),
  ];
};

const ALL: Readonly<Record<Domain, Enumerator>> = {
  map: maps,
  continuous: maps,
  point: (walk) => members(walk, walk.closures.whole),
  set: sets,
  ideal: sets,
  family: (walk) =>
    counted(walk, i32.const(2 ** (2 ** walk.closures.points)), i64.extend_i32_u(walk.rounds.get)),
  topology(walk) {
    const all = topologies(walk.closures.points);
    const address = walk.body.linker.module.layout.constant(all);
    return counted(walk, i32.const(all.length), i64.load(address, offsetOf(walk.rounds.get, 8)));
  },
};

/** Ganter's step: the lowest point that can come in without a higher one does, and the lower ones start anew. */
const closedUnder =
  (which: "cl" | "ker"): Enumerator =>
  ({ body, closures, value, round, end }) => {
    const [rest, point] = [body.own.local("i32"), body.own.local("i32")];
    const fromPoint = i32.sub(ZERO, point.get);
    const added = i32.and(without(closures.ofPoint(which, point.get), value.get), fromPoint);
    return loop((again) => [
      round(),
      br_if(end, i32.eqz(rest.tee(i32.xor(value.get, closures.whole)))),
      loop((higher) => [
        rest.set(i32.xor(rest.get, point.tee(lowest(rest)))),
        br_if(higher, i32.ne(added, point.get)),
      ]),
      value.set(closures.ofSet(which, i32.or(i32.and(value.get, fromPoint), point.get), body.own)),
      br(again),
    ]);
  };

const ENUMERATORS: Readonly<Record<Range, Enumerator>> = {
  all: (walk) => ALL[walk.node.variable.domain](walk),
  members: (walk) => members(walk, walk.body.code(selectorsOf(walk)[0].parts[1])),
  between(walk) {
    const { body, value, round, end } = walk;
    const [above, below] = selectorsOf(walk);
    const [lower, free, chosen] = [0, 1, 2].map(() => body.own.local("i32"));
    return [
      lower.set(body.code(above.parts[0])),
      free.set(i32.xor(body.code(below.parts[1]), lower.get)),
      br_if(end, i32.and(free.get, lower.get)),
      loop((again) => [
        value.set(i32.or(lower.get, chosen.get)),
        round(),
        br_if(again, chosen.tee(i32.and(i32.sub(chosen.get, free.get), free.get))),
      ]),
    ];
  },
  list(walk) {
    const { node, body, rounds, end } = walk;
    const { address, lengthPast } = body.linker.list(filterOf(node));
    const length = body.own.local("i32");
    return loop((longer) => [
      br_if(end, i32.eq(rounds.get, length.tee(lengthPast(rounds.get)))),
      counted(walk, length.get, i32.load16_u(address, offsetOf(rounds.get, 2))),
      br(longer),
    ]);
  },
  maps,
  open: closedUnder("ker"),
  closed: closedUnder("cl"),
};

/** A costly filter is asked of so many sets at a time, since a loop over its list may end early. */
const COSTLY_CHUNK = 16;

export function listOf(linker: Linker, filter: Node): List {
  const { module } = linker;
  const all = 2 ** linker.closuresOf(filter.free[0].carrier).points;
  const chunk = filter.isCostly ? Math.min(all, COSTLY_CHUNK) : all;
  const [lengthAt, triedAt] = [module.layout.cleared(4), module.layout.cleared(4)];
  // One entry past its end is written too.
  const address = module.layout.reserved(2 * (all + 1));
  const extend = module.define(["i32"], "i32", (own) => {
    const [set] = own.parameters;
    const [wanted, length] = [own.local("i32"), own.local("i32")];
    const passes = new Body(linker, own, filter).code(filter);
    const tryChunk = loop((again) => [
      i32.store16(address, offsetOf(length.get, 2), set.get),
      length.set(i32.add(length.get, passes)),
      br_if(again, i32.and(set.tee(i32.add(set.get, ONE)), i32.const(chunk - 1))),
    ]);
    const isShort = i32.and(i32.eq(length.get, wanted.get), i32.lt_u(set.get, i32.const(all)));
    return [
      wanted.set(set.get),
      length.set(i32.load(lengthAt, ZERO)),
      set.set(i32.load(triedAt, ZERO)),
      loop((again) =>
        when(
          isShort,
          tryChunk,
          i32.store(lengthAt, ZERO, length.get),
          i32.store(triedAt, ZERO, set.get),
          module.charge(chunk * (TICKS.lookup + ticksOf([filter]))),
          br(again),
        ),
      ),
      length.get,
    ];
  });
  const isWhole = i32.eq(i32.load(triedAt, ZERO), i32.const(all));
  return {
    address,
    lengthPast: (known) => either("i32", isWhole, i32.load(lengthAt, ZERO), call(extend, known)),
  };
}

/** A space has few different rows. A table of 2^8 keeps the latest for each hash, by Fibonacci's multiplier. */
const ROWS = { bits: 8, multiplier: BigInt.asIntN(64, 0x9e3779b97f4a7c15n) };

/** The host is called only for a row that is not yet in the table. */
function rowLister({ linker: { module }, own }: Body): (row: Code) => Code {
  const table = module.layout.cleared(8 << ROWS.bits);
  const [row, place] = [own.local("i64"), own.local("i32")];
  const hash = i64.shr_u(i64.mul(row.get, i64.const(ROWS.multiplier)), i64.const(64 - ROWS.bits));
  return (value) => [
    row.set(value),
    when(
      i64.ne(i64.load(table, place.tee(offsetOf(i32.wrap_i64(hash), 8))), row.get),
      i64.store(table, place.get, row.get),
      module.imported("listedRow", row.get),
    ),
  ];
}

/** Below every number. A maximum that is still this at the end is over nothing. */
const LEAST = i64.const(-(2n ** 63n));

function startOf(fold: Fold, whole: Code): Code {
  return {
    some: ZERO,
    sum: i64.const(0),
    max: LEAST,
    union: ZERO,
    meet: whole,
    list: i64.const(0),
  }[fold];
}

export function loopCode(body: Body, node: Loop): Code {
  const { module } = body.linker;
  const { fold, variable, parts } = node;
  const { tests } = testsOf(node);
  const { join } = FOLDS[fold];
  const closures = body.linker.closuresOf(variable.carrier);
  const { points } = closures;
  const value = body.local(variable);
  const [result, rounds] = [body.own.local(TYPES[node.sort]), body.own.local("i32")];
  // A short loop pays at its end. A long one could run for too long before that.
  const images = node.range === "maps" ? body.linker.closuresOf(variable.target).points : 2;
  const paysAsItGoes = images ** points > 2 ** MAX_SCANNED;

  const listed =
    parts[1].op === "row" ? rowLister(body) : (set: Code) => module.imported("listed", set);

  function work(end: Label): Code {
    const passes = body.junction("and", tests);
    if (fold === "some") return when(passes, result.set(ONE), br(end));
    if (fold === "sum" && isConstant(parts[1], 1))
      return result.set(i64.add(result.get, i64.extend_i32_u(passes)));
    const taken = body.code(parts[1]);
    return when(passes, join ? result.set(body.applied(join, result.get, taken)) : listed(taken));
  }
  const before = [
    result.set(startOf(fold, closures.whole)),
    body.hoisted([...tests, parts[1]], variable),
  ];
  const running = block((end) => {
    const round = () => [
      body.perhaps(() => work(end)),
      paysAsItGoes ? module.charge(roundTicks(node)) : [],
      rounds.set(i32.add(rounds.get, ONE)),
    ];
    return ENUMERATORS[node.range]({ node, body, closures, value, rounds, round, end });
  });
  return [
    before,
    running,
    module.charge(paysAsItGoes ? 0 : roundTicks(node), rounds.get, TICKS.entry + ticksOf(parts)),
    fold === "max" ? select(i64.const(-1), result.get, i64.eq(result.get, LEAST)) : result.get,
  ];
}
