import { useRef } from "react";
import { attempt } from "./notices";

/** Controls that are meant to be pressed in quick succession. Mark others with `data-repeats`. */
const REPEATING = "[data-repeats], [aria-pressed], [aria-expanded], [role]";

/**
 * Makes a double click, or a held Enter, press a button once. By the second click the first has
 * often done its work, and another button has moved under the pointer. Returns the way to stop.
 */
export function ignoreRepeatedPresses(): () => void {
  function ignore(event: MouseEvent | KeyboardEvent): void {
    const isRepeat = "key" in event ? event.repeat && event.key === "Enter" : event.detail > 1;
    const button = isRepeat && event.target instanceof Element && event.target.closest("button");
    if (!button || button.matches(REPEATING)) return;
    event.preventDefault();
    event.stopPropagation();
  }
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  addEventListener("click", ignore, options);
  addEventListener("keydown", ignore, options);
  return () => listening.abort();
}

/** `attempt`, for work that must not start again while it runs. */
export function useSingleAttempt(work: () => Promise<void>): () => void {
  const running = useRef(false);
  return () => {
    if (running.current) return;
    running.current = true;
    attempt(() => work().finally(() => (running.current = false)));
  };
}
