// Shares the calling thread. All calls together work for a short turn, then let the event loop run.

import { platform } from "#platform";
import type { Steps } from "./steps.js";

const TURN_MS = 8;

let deadline = 0;
let nextTurn: Promise<void> | undefined;

/** A clock that a test has set back ends the turn too. */
function isOver(): boolean {
  const left = deadline - performance.now();
  return left <= 0 || left > 2 * TURN_MS;
}

/** Runs `work` in a turn that has time left. */
export async function inTurn<T>(work: () => T): Promise<T> {
  while (isOver()) {
    nextTurn ??= platform.yield().then(() => {
      nextTurn = undefined;
      deadline = performance.now() + TURN_MS;
    });
    await nextTurn;
  }
  return work();
}

/** Runs the steps over as many turns as they need. */
export async function inTurns<Result>(steps: Steps<Result>, signal?: AbortSignal): Promise<Result> {
  function advance(): IteratorResult<void, Result> {
    signal?.throwIfAborted();
    // Half a turn, so that one long computation does not keep others from theirs.
    const end = Math.min(deadline, performance.now() + TURN_MS / 2);
    let step = steps.next();
    while (!step.done && performance.now() < end) step = steps.next();
    return step;
  }
  for (;;) {
    const step = await inTurn(advance);
    if (step.done) return step.value;
  }
}
