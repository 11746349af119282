// Starting, stopping and following a job. It runs in a worker, with threads of its own, so the page never waits.

import { button } from "../dom.js";
import type { Field } from "../fields/field.js";
import { pointAt } from "../fields/names.js";
import type { Settings } from "../settings.js";
import { change, watch } from "../state.js";
import { sentence } from "../words.js";
import { Analyst } from "../worker/analyst.js";
import type { Problem, Reply, Request } from "../worker/messages.js";

export interface JobView<Question extends Request> {
  readonly fields: readonly Field[];
  /** What the form asks now. */
  question(): Question;
  /** What a question is about, for the notice that the results are old. */
  subject(question: Question): string;
  /** Takes away the last results. */
  clear(): void;
  receive(reply: Reply, question: Question): void;
  /** Says what a job had established when it was stopped or refused, and how it could go on. */
  ended?(question: Question): { readonly settled: string; readonly next: Question };
}

export class Job<Question extends Request> {
  readonly #root: HTMLElement;
  readonly #view: JobView<Question>;
  readonly #analyst = new Analyst();
  /** The question that the results answer. */
  #asked: Question | undefined;
  #hasResults = false;
  #running: Question | undefined;

  /** `root` holds a form, a progress bar, and an element for each class that is named here. */
  constructor(root: HTMLElement, view: JobView<Question>) {
    [this.#root, this.#view] = [root, view];
    this.#part("form").addEventListener("submit", (event) => {
      event.preventDefault();
      this.start();
    });
    this.#part(".stop").addEventListener("click", () => this.#interrupt());
    watch(
      () => [JSON.stringify(view.question())],
      () => {
        this.#complain();
        this.#showAge();
      },
    );
  }

  start(): void {
    this.#asked = this.#view.question();
    this.#view.clear();
    this.#run(this.#asked);
  }

  say(text: string): void {
    this.#part(".status").textContent = text;
  }

  /** A button that fills the form in, and starts. */
  addExample(name: string, changes: Partial<Settings>): void {
    const start = () => {
      change(changes);
      this.start();
    };
    this.#part(".examples").append(button(name, start));
  }

  /** A button that goes on from the results so far. */
  offer(label: string, next: Question): void {
    const more = this.#part(".more");
    Object.assign(more, { textContent: label, hidden: false });
    more.onclick = () => this.#run(next);
  }

  #part<T extends HTMLElement = HTMLButtonElement>(selector: string): T {
    return this.#root.querySelector(selector) as T;
  }

  #run(question: Question): void {
    const more = this.#part(".more");
    this.#complain();
    for (const field of this.#view.fields) field.point();
    this.#hasResults = true;
    this.#showAge();
    this.say("Working…");
    this.#setRunning(question);
    if (document.activeElement === more) this.#part(".stop").focus({ preventScroll: true });
    more.hidden = true;
    this.#analyst.ask(question, (reply) => {
      if (reply.kind === "progress")
        this.#part<HTMLProgressElement>("progress").value = reply.share;
      if (reply.kind === "refused") this.#interrupt(reply.problem);
      else this.#view.receive(reply, question);
      if (reply.kind === "done") this.#setRunning();
    });
  }

  #setRunning(question?: Question): void {
    const [stop, more] = [this.#part(".stop"), this.#part(".more")];
    this.#running = question;
    this.#analyst.close();
    // The keyboard's place must not be lost with the button.
    if (!question && document.activeElement === stop)
      (more.hidden ? this.#part("[type=submit]") : more).focus({ preventScroll: true });
    stop.disabled = !question;
    Object.assign(this.#part("progress"), { hidden: !question, value: 0 });
  }

  #interrupt(problem?: Problem): void {
    const { settled = "", next } = this.#view.ended?.(this.#running as Question) ?? {};
    this.say(`${problem ? "" : "Stopped. "}${settled}`.trim());
    if (problem) this.#complain(problem);
    else if (next) this.offer("Go on", next);
    this.#hasResults = settled !== "";
    this.#setRunning();
  }

  /** Without a problem, it takes the last one away. */
  #complain(problem?: Problem): void {
    const isPlaced = !problem || pointAt(problem, this.#view.fields);
    this.#part(".refusal").textContent = isPlaced ? "" : sentence(problem.finding);
    const size = this.#root.querySelector("[type=number]");
    if (size) size.ariaInvalid = String(problem?.isOfSize === true);
  }

  #showAge(): void {
    const asked = this.#asked;
    const isOld = asked && JSON.stringify(asked) !== JSON.stringify(this.#view.question());
    this.#part(".earlier").textContent =
      isOld && this.#hasResults
        ? `These results answer an earlier question: ${this.#view.subject(asked)}`
        : "";
    if (isOld && !this.#hasResults) this.#part(".more").hidden = true;
  }
}
