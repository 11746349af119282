// From a plan to a module: a function for each routine, with the table that remembers it, and one for each root.

import type { Sizes } from "../carriers.js";
import type { Sort } from "../operations.js";
import { TICKS, ticksOf, transformTicks } from "../plan/cost.js";
import { routinesOf } from "../plan/index.js";
import { filterOf, keepingOf } from "../plan/ranges.js";
import { type Carrier, type Loop, type Node, sortIn } from "../tree.js";
import { Body, type Linker, type List } from "./body.js";
import { BYTES_PER_TICK, Closures, offsetOf } from "./closures.js";
import {
  br_if,
  type Code,
  call,
  either,
  i32,
  i64,
  type Local,
  loop,
  returning,
  select,
  type WasmFunction,
  when,
} from "./encoder.js";
import { listOf, loopCode } from "./loops.js";
import { Module, TYPES, toHost, ZERO } from "./module.js";

/** An entry of a table is a value with its top bit flipped, which no value has alone. So zero means unknown. */
function entryOf(sort: Sort) {
  if (TYPES[sort] === "i64") return { ...i64, bytes: 8, mark: i64.const(-(2n ** 63n)) };
  return sort === "test"
    ? { ...i32, load: i32.load8_u, store: i32.store8, bytes: 1, mark: i32.const(0x80) }
    : { ...i32, bytes: 4, mark: i32.const(-(2 ** 31)) };
}

type Caller = (given: readonly Code[], own: WasmFunction) => Code;

const typesOf = ({ free }: Node) => free.map(({ domain }) => TYPES[sortIn(domain)]);

class Writer implements Linker {
  readonly module: Module;
  readonly closures = new Map<Carrier, Closures>();
  readonly #sizes: Sizes;
  readonly #callers = new Map<Node, Caller>();
  readonly #lists = new Map<Node, List>();
  /** What fills the tables that are made from closures. */
  readonly #filling: Code[] = [];

  constructor(sizes: Sizes, region: number) {
    this.module = new Module(region);
    this.#sizes = sizes;
  }

  closuresOf(carrier: Carrier): Closures {
    const closures = this.closures.get(carrier) ?? new Closures(this.module, this.#sizes(carrier));
    this.closures.set(carrier, closures);
    return closures;
  }

  /** What starts on a space, once the host has written the closures of the points. */
  entering(): Code {
    const { module } = this;
    const { clearedFrom, clearedTo } = module.layout;
    const bytes = clearedTo - clearedFrom;
    return [
      module.imported("clear", clearedFrom, bytes),
      module.charge(Math.ceil(bytes / BYTES_PER_TICK.vectors)),
      [...this.closures.values()].map((closures) => closures.entering()),
      this.#filling,
    ];
  }

  call(routine: Node, given: readonly Code[], own: WasmFunction): Code {
    return this.caller(routine)(given, own);
  }

  list(filter: Node): List {
    const list = this.#lists.get(filter) ?? listOf(this, filter);
    this.#lists.set(filter, list);
    return list;
  }

  caller(routine: Node): Caller {
    const caller = this.#callers.get(routine) ?? this.#caller(routine);
    this.#callers.set(routine, caller);
    return caller;
  }

  #caller(routine: Node): Caller {
    const { layout } = this.module;
    const points = this.#sizes(routine.free[0]?.carrier);
    const keeping = keepingOf(routine, this.#sizes);
    switch (keeping) {
      case "never": {
        const index = this.#defined(routine, (work) => work);
        return (given) => call(index, given);
      }
      case "once":
        return this.#byIndex(routine, 1, () => ZERO);
      case "point":
        return this.#byIndex(routine, points, i32.ctz);
      case "set":
        return layout.canSpare(entryOf(routine.sort).bytes << points)
          ? this.#byIndex(routine, 2 ** points, (set) => set)
          : this.#byLast(routine);
      case "last":
        return this.#byLast(routine);
      case "table":
        return this.#table(routine);
      case "hull":
        return this.#hull(routine as Loop);
    }
  }

  #defined(routine: Node, around: (work: Code, own: WasmFunction) => Code): number {
    return this.module.define(typesOf(routine), TYPES[routine.sort], (own) => {
      const body = new Body(this, own, routine);
      const work =
        routine.op === "loop"
          ? loopCode(body, routine)
          : [this.module.charge(ticksOf([routine])), body.code(routine)];
      return around(work, own);
    });
  }

  /** The caller looks the value up, and calls only for one that is unknown. */
  #byIndex(routine: Node, entries: number, indexOf: (given: Code) => Code): Caller {
    const type = TYPES[routine.sort];
    const { bytes, mark, load, store, xor, eqz } = entryOf(routine.sort);
    const table = this.module.layout.cleared(bytes * entries);
    const placeOf = (given?: Local) => offsetOf(indexOf(given?.get ?? ZERO), bytes);
    const index = this.#defined(routine, (work, own) => {
      const value = own.local(type);
      return [store(table, placeOf(own.parameters[0]), xor(value.tee(work), mark)), value.get];
    });
    return ([given], own) => {
      const [argument, entry] = [own.local("i32"), own.local(type)];
      const isUnknown = eqz(entry.tee(load(table, placeOf(argument))));
      const worked = call(index, given ? argument.get : []);
      return [
        given ? argument.set(given) : [],
        either(type, isUnknown, worked, xor(entry.get, mark)),
      ];
    };
  }

  #byLast(routine: Node): Caller {
    const { layout } = this.module;
    const integers = typesOf(routine).map((type) => ({ i32, i64 })[type]);
    const { bytes, mark, load, store, xor, eqz } = entryOf(routine.sort);
    const [entryAt, argumentsAt] = [layout.cleared(bytes), layout.reserved(8 * integers.length)];
    const index = this.#defined(routine, (work, own) => {
      const value = own.local(TYPES[routine.sort]);
      const isSame = integers.map(({ eq, load: held }, i) =>
        i32.and([], eq(held(argumentsAt + 8 * i, ZERO), own.parameters[i].get)),
      );
      return [
        when(
          [i32.eqz(eqz(value.tee(load(entryAt, ZERO)))), isSame],
          returning(xor(value.get, mark)),
        ),
        store(entryAt, ZERO, xor(value.tee(work), mark)),
        integers.map(({ store: hold }, i) =>
          hold(argumentsAt + 8 * i, ZERO, own.parameters[i].get),
        ),
        value.get,
      ];
    });
    return (given) => call(index, given);
  }

  /** A function that writes an entry for each set, given the code of a node for it. It takes a zero. */
  #filler(table: number, node: Node, entry: (value: Code, set: Code) => Code): number {
    const { module } = this;
    const { points, whole } = this.closuresOf(node.free[0].carrier);
    return module.define(["i32"], "none", (own) => {
      const [set] = own.parameters;
      const value = new Body(this, own, node).code(node);
      return [
        loop((again) => [
          i32.store16(table, offsetOf(set.get, 2), entry(value, set.get)),
          br_if(again, i32.and(set.tee(i32.add(set.get, i32.const(1))), whole)),
        ]),
        module.charge(TICKS.lookup + ticksOf([node]), i32.const(2 ** points)),
      ];
    });
  }

  #table(routine: Node): Caller {
    const table = this.module.layout.reserved(2 << this.#sizes(routine.free[0].carrier));
    this.#filling.push(
      call(
        this.#filler(table, routine, (value) => value),
        ZERO,
      ),
    );
    return ([set]) => i32.load16_u(table, offsetOf(set, 2));
  }

  /** Each member of the family starts as its own hull. The transform of n·2^n steps does the rest. */
  #hull(routine: Loop): Caller {
    const { module } = this;
    const [{ layout }, { points, whole }] = [module, this.closuresOf(routine.carrier)];
    const [table, isFilledAt] = [layout.reserved(2 << points), layout.cleared(4)];
    const isMeet = routine.fold === "meet";
    const start = this.#filler(table, filterOf(routine), (passes, set) =>
      select(set, isMeet ? whole : ZERO, passes),
    );
    const fill = module.define([], "none", () => [
      call(start, ZERO),
      module.imported(isMeet ? "meet_above" : "join_below", table, points),
      module.charge(transformTicks(points)),
      i32.store(isFilledAt, ZERO, i32.const(1)),
    ]);
    return ([set]) => [
      when(i32.eqz(i32.load(isFilledAt, ZERO)), call(fill)),
      i32.load16_u(table, offsetOf(set, 2)),
    ];
  }
}

export interface Written {
  readonly module: Module;
  readonly closures: ReadonlyMap<Carrier, Closures>;
  /** The numbers of the function that enters a space, and of those for the roots. */
  readonly enter: number;
  readonly roots: readonly number[];
}

/** The function of a root takes the values of the free variables that `signatures` has for it. */
export function moduleFor(
  plan: readonly Node[],
  signatures: readonly Node[],
  sizes: Sizes,
  region: number,
): Written {
  const writer = new Writer(sizes, region);
  const { module, closures } = writer;
  // From the innermost on, so that the depth of the host's stack does not follow that of the calls.
  for (const routine of routinesOf(plan)) if (routine.op === "loop") writer.caller(routine);
  const roots = plan.map((root, i) =>
    module.define(typesOf(signatures[i]), "f64", (own) =>
      toHost(root.sort, new Body(writer, own, root, signatures[i].free).code(root)),
    ),
  );
  return { module, closures, roots, enter: module.define([], "none", () => writer.entering()) };
}
