import { expect, test, vi } from "vitest";
import { Playback } from "./playback";

/** Gives the function that draws the next frame, at a time in milliseconds. */
function stubFrames(): (now: number) => void {
  const waiting: FrameRequestCallback[] = [];
  vi.stubGlobal("requestAnimationFrame", (callback: FrameRequestCallback) => waiting.push(callback));
  vi.stubGlobal("cancelAnimationFrame", () => waiting.splice(0));
  return (now) => waiting.shift()?.(now);
}

test("the first tour sets the speed, and a shorter one only pulls the moment back", () => {
  const playback = new Playback();
  playback.fit(2000);
  playback.seek(1500);
  playback.fit(80);
  expect([playback.speed.value, playback.time.value]).toEqual([30, 80]);
});

test("it plays at its speed, stops at the end, and then starts over", () => {
  const frame = stubFrames();
  const playback = new Playback();
  playback.fit(900);
  playback.play();
  frame(5000);
  frame(7000);
  expect(playback.time.value).toBe(20);
  frame(500_000);
  expect([playback.time.value, playback.playing.value]).toEqual([900, false]);
  playback.play();
  expect(playback.time.value).toBe(0);
});

test("a pause holds the moment", () => {
  const frame = stubFrames();
  const playback = new Playback();
  playback.fit(900);
  playback.play();
  frame(0);
  playback.pause();
  frame(1000);
  expect(playback.time.value).toBe(0);
});
