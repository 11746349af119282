// Lists whose items may hold brackets and quotes.

/** What a letter does to the depth of brackets. */
export const depthStep = (letter: string) =>
  "([{⟨".includes(letter) ? 1 : ")]}⟩".includes(letter) ? -1 : 0;

/** Whether as many close as open, of whatever kind. So an interval such as [0,1) passes. */
export function bracketsPair(text: string): boolean {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[()[\]{}⟨⟩]/g)) depth += depthStep(bracket);
  return depth === 0;
}

/** Cuts at the commas that no bracket or quote protects. `isBalanced` says that all of those pair up. */
export function splitList(text: string): { items: string[]; isBalanced: boolean } {
  const items: string[] = [];
  let [start, depth, least, isQuoted] = [0, 0, 0, false];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted;
    if (isQuoted) continue;
    depth += depthStep(text[at]);
    least = Math.min(least, depth);
    if (text[at] !== "," || depth !== 0) continue;
    items.push(text.slice(start, at));
    start = at + 1;
  }
  items.push(text.slice(start));
  return { items, isBalanced: depth === 0 && least === 0 && !isQuoted };
}
