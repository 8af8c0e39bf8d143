import { afterEach, beforeEach, vi } from "vitest";

/** Stops `Date` for each test of the suite, leaving timers real, and returns the function that moves it. */
export function useClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"] }));
  afterEach(() => void vi.useRealTimers());
  return (milliseconds: number) => void vi.setSystemTime(Date.now() + milliseconds);
}
