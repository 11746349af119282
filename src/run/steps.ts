// Long arithmetic as a generator, which a caller may pause between steps or run straight through.

export type Steps<Result> = Generator<void, Result, void>;

export function complete<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
