// The part of WebAssembly's binary format that compiled conditions use, under the names of its text format.
// An instruction is a function of its operands, so i32.add(a, b) is the code of a, then of b, then the opcode.

/** A place to branch to. Its number depends on the blocks between, and is found at the end. */
export type Label = symbol;

export type Code =
  | number
  | readonly Code[]
  | { readonly label: Label; readonly body: Code }
  | { readonly target: Label };

const TYPES = { i32: 0x7f, i64: 0x7e, f64: 0x7c, none: 0x40 };
export type Type = keyof typeof TYPES;

/** LEB128: seven bits to a byte, and the eighth says that more follow. */
function unsigned(value: number): number[] {
  return value < 128 ? [value] : [128 | (value & 127), ...unsigned(value >>> 7)];
}

function signed(value: bigint): number[] {
  const low = Number(value & 127n);
  return value >= -64n && value < 64n ? [low] : [128 | low, ...signed(value >> 7n)];
}

const instruction =
  (...opcode: Code[]) =>
  (...operands: Code[]): Code => [operands, opcode];

const NO_ALIGNMENT = 0;

/** Its address is `offset` plus the first operand. */
const access =
  (...opcode: Code[]) =>
  (offset: number, ...operands: Code[]): Code => [operands, opcode, NO_ALIGNMENT, unsigned(offset)];

const constant =
  (opcode: number) =>
  (value: number | bigint): Code => [opcode, signed(BigInt(value))];

export const i32 = {
  const: constant(0x41),
  load: access(0x28),
  load8_u: access(0x2d),
  load16_u: access(0x2f),
  store: access(0x36),
  store8: access(0x3a),
  store16: access(0x3b),
  eqz: instruction(0x45),
  eq: instruction(0x46),
  ne: instruction(0x47),
  lt_u: instruction(0x49),
  ctz: instruction(0x68),
  popcnt: instruction(0x69),
  add: instruction(0x6a),
  sub: instruction(0x6b),
  and: instruction(0x71),
  or: instruction(0x72),
  xor: instruction(0x73),
  shl: instruction(0x74),
  shr_u: instruction(0x76),
  wrap_i64: instruction(0xa7),
  trunc_f64_s: instruction(0xaa),
};

export const i64 = {
  const: constant(0x42),
  load: access(0x29),
  store: access(0x37),
  eqz: instruction(0x50),
  eq: instruction(0x51),
  ne: instruction(0x52),
  lt_s: instruction(0x53),
  add: instruction(0x7c),
  sub: instruction(0x7d),
  mul: instruction(0x7e),
  or: instruction(0x84),
  xor: instruction(0x85),
  shl: instruction(0x86),
  shr_u: instruction(0x88),
  extend_i32_u: instruction(0xad),
  trunc_f64_s: instruction(0xb0),
};

export const f64 = {
  convert_i32_s: instruction(0xb7),
  convert_i64_s: instruction(0xb9),
};

const OPCODES = {
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  br_if: 0x0d,
  return: 0x0f,
  call: 0x10,
  drop: 0x1a,
  select: 0x1b,
  "local.get": 0x20,
  "local.set": 0x21,
  "local.tee": 0x22,
};

/** The first operand if the third is not zero, and else the second. */
export const select = instruction(OPCODES.select);
export const drop = instruction(OPCODES.drop);
export const returning = instruction(OPCODES.return);
export const call = (index: number, ...operands: Code[]): Code => [
  operands,
  OPCODES.call,
  unsigned(index),
];

function nested(opcode: number, type: Type, body: (label: Label) => Code): Code {
  const label = Symbol();
  return [opcode, TYPES[type], { label, body: body(label) }, OPCODES.end];
}

/** A branch to a block leaves it, and one to a loop repeats it. */
export const block = (body: (end: Label) => Code, type: Type = "none") =>
  nested(OPCODES.block, type, body);
export const loop = (body: (again: Label) => Code) => nested(OPCODES.loop, "none", body);
export const br = (target: Label): Code => [OPCODES.br, { target }];
export const br_if = (target: Label, ...operands: Code[]): Code => [
  operands,
  OPCODES.br_if,
  { target },
];
export const when = (test: Code, ...then: Code[]): Code => [
  test,
  nested(OPCODES.if, "none", () => then),
];
export const either = (type: Type, test: Code, then: Code, otherwise: Code): Code => [
  test,
  nested(OPCODES.if, type, () => [then, OPCODES.else, otherwise]),
];

export interface Local {
  readonly get: Code;
  set(value: Code): Code;
  tee(value: Code): Code;
}

function localAt(index: number): Local {
  const place = unsigned(index);
  return {
    get: [OPCODES["local.get"], place],
    set: instruction(OPCODES["local.set"], place),
    tee: instruction(OPCODES["local.tee"], place),
  };
}

export interface Signature {
  readonly takes: readonly Type[];
  readonly gives: Type;
}

export class WasmFunction {
  readonly signature: Signature;
  readonly parameters: readonly Local[];
  readonly locals: Type[] = [];
  code: Code = [];

  constructor(signature: Signature) {
    this.signature = signature;
    this.parameters = signature.takes.map((_, i) => localAt(i));
  }

  /** It starts as zero. */
  local(type: Type): Local {
    return localAt(this.parameters.length + this.locals.push(type) - 1);
  }
}

function bytesOf(code: Code, bytes: number[] = [], labels: Label[] = []): number[] {
  if (typeof code === "number") bytes.push(code);
  else if ("target" in code)
    bytes.push(...unsigned(labels.length - 1 - labels.lastIndexOf(code.target)));
  else if ("label" in code) bytesOf(code.body, bytes, [...labels, code.label]);
  else for (const part of code) bytesOf(part, bytes, labels);
  return bytes;
}

const vector = (items: readonly Code[]): Code => [unsigned(items.length), items];
const sized = (code: Code) => vector(bytesOf(code));
const name = (text: string) => vector(Array.from(text, (letter) => letter.charCodeAt(0)));

const PREAMBLE = { magic: [0x00, 0x61, 0x73, 0x6d], version: [1, 0, 0, 0] };
const SECTIONS = { type: 1, import: 2, function: 3, export: 7, code: 10 };
const KINDS = { function: 0, memory: 2 };
const FUNCTION_TYPE = 0x60;
/** Limits with no maximum, and a minimum of no pages. */
const ANY_MEMORY = [0, 0];

/** It imports `env.memory` and the functions, which are numbered first. It exports its own under their numbers. */
export function encodeModule(
  imports: Readonly<Record<string, Signature>>,
  functions: readonly WasmFunction[],
): Uint8Array<ArrayBuffer> {
  const imported = Object.keys(imports);
  const signatures = [...Object.values(imports), ...functions.map((own) => own.signature)];
  const indices = functions.map((_, i) => imported.length + i);
  const section = (id: number, items: readonly Code[]): Code => [id, sized(vector(items))];
  const types = (list: readonly Type[]) =>
    vector(list.filter((type) => type !== "none").map((type) => TYPES[type]));
  return Uint8Array.from(
    bytesOf([
      PREAMBLE.magic,
      PREAMBLE.version,
      section(
        SECTIONS.type,
        signatures.map(({ takes, gives }) => [FUNCTION_TYPE, types(takes), types([gives])]),
      ),
      section(SECTIONS.import, [
        [name("env"), name("memory"), KINDS.memory, ANY_MEMORY],
        ...imported.map((own, i) => [name("env"), name(own), KINDS.function, unsigned(i)]),
      ]),
      section(SECTIONS.function, indices.map(unsigned)),
      section(
        SECTIONS.export,
        indices.map((index) => [name(String(index)), KINDS.function, unsigned(index)]),
      ),
      section(
        SECTIONS.code,
        functions.map(({ locals, code }) =>
          sized([vector(locals.map((type) => [1, TYPES[type]])), code, OPCODES.end]),
        ),
      ),
    ]),
  );
}
