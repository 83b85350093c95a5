import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** A repeatable source of uniform numbers, strictly between 0 and 1. */
export type Random = () => number;

/** MurmurHash3's finaliser: a one-to-one scramble of 32 bits. */
export function scramble(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

/**
 * The stream that a seed and a path name, such as (seed, task). Each is a 32-bit integer. They are
 * hashed into the generator's state, so that neighbouring streams are unrelated.
 */
export function randomStream(seed: number, ...path: number[]): Random {
  // The scramble keeps 0 at 0, and an all-zero state never moves: each lane adds its own constant.
  const state = [1, 2, 3, 4].map((lane) =>
    [seed, ...path].reduce((hash, word) => scramble((hash ^ word) + scramble(lane)), 0),
  );
  const generator = xoroshiro128plusFromState(state);
  // The generator's lowest bits are its weakest, so each half keeps its top 26.
  return () => ((generator.next() >>> 6) * 2 ** 26 + (generator.next() >>> 6) + 0.5) / 2 ** 52;
}
