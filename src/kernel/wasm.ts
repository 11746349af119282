// Instantiates the modules that the build embeds as base64.

export function decode(base64: string): Uint8Array<ArrayBuffer> {
  // Where there is a Buffer, it spares a short count the loop below.
  if (globalThis.Buffer) return globalThis.Buffer.from(base64, "base64");
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export function instantiate<Exports>(bytes: Uint8Array<ArrayBuffer>): Exports {
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
}

/** The number whose 64-bit words these are, least significant first. */
export function foldWords(words: BigUint64Array): bigint {
  let value = 0n;
  for (let i = words.length - 1; i >= 0; i--) value = value ? (value << 64n) | words[i] : words[i];
  return value;
}
