import { CircleAlert, TriangleAlert, X } from "lucide-react";
import { create } from "zustand";
import { Button } from "./button";
import { Spinner } from "./states";
import "./overlays.css";

interface Notice {
  readonly text: string;
  /** A notice of any kind stays until it is dismissed. */
  readonly kind?: "error" | "warning" | "progress";
  readonly action?: { readonly label: string; readonly run: () => unknown };
}

const SHOWN_MILLISECONDS = 8000;
const PROGRESS_DELAY_MILLISECONDS = 400;
const MAX_NOTICES = 3;

const useNotices = create<ReadonlyMap<number, Notice>>(() => new Map());
let lastId = 0;

/** Shows a short message in a corner. Returns the function that dismisses it. */
export function notify(notice: Notice): () => void {
  const id = ++lastId;
  const others = [...useNotices.getState()].filter(([, { text }]) => text !== notice.text);
  if (others.length >= MAX_NOTICES) {
    // One that is meant to stay is the last to make room.
    const oldestBrief = others.findIndex(([, { kind }]) => !kind);
    others.splice(Math.max(oldestBrief, 0), 1);
  }
  useNotices.setState(new Map([...others, [id, notice]]), true);
  if (!notice.kind) setTimeout(dismiss, SHOWN_MILLISECONDS, id);
  return () => dismiss(id);
}

function dismiss(id: number): void {
  useNotices.setState((notices) => new Map([...notices].filter(([other]) => other !== id)), true);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A cancellation is no error. */
export function notifyError(error: unknown): void {
  if (error instanceof DOMException && error.name === "AbortError") return;
  notify({ kind: "error", text: messageOf(error) });
}

/** Runs what the user asked for. A failure becomes a notice. */
export function attempt(work: () => unknown): void {
  new Promise((resolve) => resolve(work())).catch(notifyError);
}

/** If the work takes a while, says what is going on and offers to cancel it. */
export async function withProgress<Result>(
  text: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const action = { label: "Cancel", run: () => controller.abort() };
  let hide: (() => void) | undefined;
  const show = () => (hide = notify({ kind: "progress", text, action }));
  const timer = setTimeout(show, PROGRESS_DELAY_MILLISECONDS);
  try {
    const result = await work(controller.signal);
    controller.signal.throwIfAborted();
    return result;
  } finally {
    clearTimeout(timer);
    hide?.();
  }
}

export function Notices() {
  return (
    <section className="notices" aria-label="Notices" aria-live="polite">
      {[...useNotices()].map(([id, { text, kind, action }]) => (
        <div key={id} className="notice" role={kind === "error" ? "alert" : undefined}>
          {kind === "error" && <CircleAlert className="notice-error" />}
          {kind === "warning" && <TriangleAlert className="notice-warning" />}
          {kind === "progress" && <Spinner />}
          <p className="grow">{text}</p>
          {action && (
            <Button
              size="small"
              onClick={() => {
                dismiss(id);
                attempt(action.run);
              }}
            >
              {action.label}
            </Button>
          )}
          <Button
            variant="quiet"
            size="small"
            icon={X}
            aria-label="Dismiss"
            data-square
            onClick={() => dismiss(id)}
          />
        </div>
      ))}
    </section>
  );
}
