export type Random = () => number;

/** Marsaglia's xorshift32, as numbers from 0 up to 1. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e37_79b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
