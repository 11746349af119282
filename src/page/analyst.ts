// The page's side of the worker. Only the latest question is answered.

import { PAGE_WORKER_SOURCE } from "../generated/page-worker.js";
import type { Question, Reply } from "./messages.js";

const script = URL.createObjectURL(new Blob([PAGE_WORKER_SOURCE], { type: "text/javascript" }));

let worker: Worker | undefined;
let busy = false;

/** Stops the work on the last question, if any is left. */
export function withdraw(): void {
  if (!busy || !worker) return;
  worker.onmessage = null;
  worker.terminate();
  worker = undefined;
  busy = false;
}

export function ask(question: Question, onReply: (reply: Reply) => void): void {
  withdraw();
  worker ??= new Worker(script);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    busy = data.kind === "read";
    onReply(data);
  };
  worker.onerror = ({ message = "the worker stopped" }) => {
    withdraw();
    onReply({ kind: "refused", problem: { message, readings: [] } });
  };
  busy = true;
  worker.postMessage(question);
}
