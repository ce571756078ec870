import { signal } from "@preact/signals";
import { clamp } from "../../ui/clamp";

export const SPEEDS = [1, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 1_000_000];

/** At first a whole tour plays in at most this many seconds. */
const FIRST_PLAY_SECONDS = 90;

/** The shown moment of a tour, and the clock that moves it. */
export class Playback {
  readonly time = signal(0);
  readonly playing = signal(false);
  readonly speed = signal(1);
  private end = 0;
  private frame = 0;

  /** Takes the length of the tour, which shrinks as better ones arrive. */
  fit(end: number): void {
    if (this.end === 0) this.speed.value = SPEEDS.find((speed) => end / speed <= FIRST_PLAY_SECONDS) ?? 1;
    this.end = end;
    this.seek(this.time.peek());
  }

  seek(time: number): void {
    this.time.value = clamp(time, 0, this.end);
  }

  play(): void {
    if (this.time.value >= this.end) this.seek(0);
    this.playing.value = true;
    let before: number | undefined;
    const tick = (now: number) => {
      this.seek(this.time.value + ((now - (before ?? now)) / 1000) * this.speed.value);
      before = now;
      if (this.time.value < this.end) this.frame = requestAnimationFrame(tick);
      else this.pause();
    };
    this.frame = requestAnimationFrame(tick);
  }

  pause(): void {
    cancelAnimationFrame(this.frame);
    this.playing.value = false;
  }
}
