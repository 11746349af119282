// The page's side of a worker. Only the latest question is answered.

import { PAGE_WORKER_SOURCE } from "../../generated/page-worker.js";
import type { Reply, Request } from "./messages.js";

const script = URL.createObjectURL(new Blob([PAGE_WORKER_SOURCE], { type: "text/javascript" }));

export class Analyst {
  #worker: Worker | undefined;
  #isBusy = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Puts a question off, as while it is being typed. `withdraw` cancels it. */
  later(delay: number, asking: () => void): void {
    this.#timer = setTimeout(asking, delay);
  }

  /** Stops the work on the last question, if any is left. */
  withdraw(): void {
    clearTimeout(this.#timer);
    if (this.#isBusy) this.close();
  }

  close(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }

  ask(request: Request, onReply: (reply: Reply) => void): void {
    this.withdraw();
    this.#worker ??= new Worker(script);
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.#isBusy = data.kind !== "done" && data.kind !== "refused";
      onReply(data);
    };
    this.#worker.onerror = ({ message = "the worker stopped" }) => {
      this.close();
      onReply({ kind: "refused", problem: { finding: message } });
    };
    this.#isBusy = true;
    this.#worker.postMessage(request);
  }
}
