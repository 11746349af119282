// A one-line progress bar on standard error.

import type { Progress } from "../run/options.js";

const REDRAW_MS = 200;
const BAR_CELLS = 20;
const CLEAR_LINE = "\r\x1b[K";

function rateText(perSecond: number): string {
  const power = Math.min(4, Math.max(0, Math.floor(Math.log10(perSecond) / 3)));
  return `${(perSecond / 1000 ** power).toFixed(1)}${["", "k", "M", "G", "T"][power]}`;
}

function clock(seconds: number): string {
  const whole = Math.ceil(seconds);
  const two = (value: number) => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${two(whole / 60)}:${two(whole)}`;
}

/** `gained` is what this process has done in `seconds`: a resumed run starts part of the way. */
export function progressLine(now: Progress, gained: bigint, seconds: number, unit: string): string {
  const permille = Number((1000n * now.done) / now.total);
  const bar = "█".repeat((permille * BAR_CELLS) / 1000).padEnd(BAR_CELLS, "░");
  const line = `${bar} ${(permille / 10).toFixed(1)}%`;
  if (gained === 0n) return line;
  const rate = Number(gained) / seconds;
  return `${line}  ${rateText(rate)} ${unit}/s  ${clock(Number(now.total - now.done) / rate)} left`;
}

/** Draws nothing unless standard error is a terminal, and nothing for a short run. */
export class ProgressBar {
  readonly #unit: string;
  #start: { time: number; done: bigint } | undefined;
  #latest: Progress = { done: 0n, total: 0n };
  #timer: ReturnType<typeof setInterval> | undefined;
  #drawn = false;

  constructor(unit: string) {
    this.#unit = unit;
  }

  update(progress: Progress): void {
    this.#latest = progress;
    this.#start ??= { time: performance.now(), done: progress.done };
    this.#timer ??= setInterval(() => this.#draw(), REDRAW_MS);
  }

  /** Makes way for other output, until the next redraw. */
  clear(): void {
    if (this.#drawn) process.stderr.write(CLEAR_LINE);
    this.#drawn = false;
  }

  close(): void {
    clearInterval(this.#timer);
    this.clear();
  }

  #draw(): void {
    if (!process.stderr.isTTY || !this.#start || this.#latest.total === 0n) return;
    const seconds = (performance.now() - this.#start.time) / 1000;
    const gained = this.#latest.done - this.#start.done;
    const line = progressLine(this.#latest, gained, seconds, this.#unit);
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.#drawn = true;
  }
}
