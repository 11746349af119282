// Handing a text to the user, as a file or by the clipboard.

import { make } from "./dom.js";

export function download(name: string, text = ""): void {
  const type = name.endsWith(".svg") ? "image/svg+xml" : "text/plain";
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(make("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `status` says how it went. */
export async function copy(
  what: string,
  fileName: string,
  text: string | undefined,
  status: HTMLElement,
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text ?? "");
    status.textContent = `Copied the ${what}.`;
  } catch {
    download(fileName, text);
    status.textContent = `The clipboard is not available, so the ${what} is saved as ${fileName}.`;
  }
}
