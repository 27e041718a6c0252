// FIPS 180-4. Web Crypto's is asynchronous and missing on insecure origins, and a library's adds 2 kB to every bundle.

type Words = [number, number, number, number, number, number, number, number];

const BLOCK_BYTES = 64;
const PRIMES: number[] = [];
for (let number = 2; PRIMES.length < 64; number++) if (PRIMES.every((prime) => number % prime)) PRIMES.push(number);

const fractionBits = (root: number): number => ((root % 1) * 2 ** 32) | 0;
const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));
const FIRST_STATE = PRIMES.slice(0, 8).map(Math.sqrt).map(fractionBits) as Words;
const ROUND_CONSTANTS = PRIMES.map(Math.cbrt).map(fractionBits);

export function sha256Of(bytes: Uint8Array): Uint8Array {
  // A set bit follows the message, and its length in bits ends the last block.
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / BLOCK_BYTES) * BLOCK_BYTES);
  const view = new DataView(padded.buffer);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  view.setBigUint64(padded.length - 8, BigInt(bytes.length * 8));

  let state = FIRST_STATE;
  for (let at = 0; at < padded.length; at += BLOCK_BYTES) state = compress(state, view, at);
  for (const [at, word] of state.entries()) view.setInt32(at * 4, word);
  return padded.subarray(0, 32);
}

function compress(state: Words, message: DataView, blockAt: number): Words {
  const schedule: number[] = [];
  const ago = (rounds: number) => schedule[schedule.length - rounds] as number;
  const spread = (word: number, one: number, two: number, shift: number) =>
    rotate(word, one) ^ rotate(word, two) ^ (word >>> shift);
  let [a, b, c, d, e, f, g, h] = state;
  for (const [round, constant] of ROUND_CONSTANTS.entries()) {
    const word =
      round < 16
        ? message.getInt32(blockAt + round * 4)
        : (ago(16) + spread(ago(15), 7, 18, 3) + ago(7) + spread(ago(2), 17, 19, 10)) | 0;
    schedule.push(word);
    const chosen = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g)) + constant + word;
    const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    [a, b, c, d, e, f, g, h] = [(chosen + majority) | 0, a, b, c, (d + chosen) | 0, e, f, g];
  }
  return [a, b, c, d, e, f, g, h].map((word, at) => (word + (state[at] as number)) | 0) as Words;
}
