// Instantiates the modules that the build embeds as base64.

function decode(base64: string): Uint8Array<ArrayBuffer> {
  // Where there is a Buffer, it spares a short count the loop below.
  if (globalThis.Buffer) return globalThis.Buffer.from(base64, "base64");
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export const TRAP_FLAG = "--disable-wasm-trap-handler";

/** Takes the scalar build where the engine has no SIMD. */
export function instantiate<Exports>(simd: string, scalar = simd): Exports {
  const preferred = decode(simd);
  const bytes = WebAssembly.validate(preferred) ? preferred : decode(scalar);
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch (cause) {
    if (!(cause instanceof RangeError && /memory/i.test(cause.message))) throw cause;
    throw new Error(
      "cannot allocate wasm memory, most likely because the address space is capped, as by ulimit -v; " +
        `start Node with ${TRAP_FLAG}, which 20.15 and later have, but not 21, 22.0 and 22.1`,
      { cause },
    );
  }
}

/** The number whose 64-bit words these are, least significant first. */
export function foldWords(words: BigUint64Array): bigint {
  let value = 0n;
  for (let i = words.length - 1; i >= 0; i--) value = value ? (value << 64n) | words[i] : words[i];
  return value;
}
