import { vi } from 'vitest';

/** Runs an example, and returns what it printed. */
export async function outputOf(example: string): Promise<string> {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await import(/* @vite-ignore */ `./${example}.ts`);
  const output = log.mock.calls.map((words) => words.join(' ')).join('\n');
  log.mockRestore();
  return output;
}
