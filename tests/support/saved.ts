// The ways in which editors and shells save the same text.

const utf16 = (text) => Buffer.from(text, "utf16le");

export const SAVED_AS = Object.entries({
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a BOM": (text) => utf16(text),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "blank lines and comments": (text) => Buffer.from(`# é < x\n\n${text.replaceAll("\n", "\n \n")}`),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
});
