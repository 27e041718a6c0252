import { expect, test } from 'vitest';
import { neighbourhood } from '../neighbourhood.js';
import { run } from '../run.js';

const project = await neighbourhood('runners');

async function passedTests(...command: string[]): Promise<number> {
  const output = await run(project.folder, ['npx', '--no', '--', ...command], {
    NODE_OPTIONS: '--experimental-vm-modules',
  });
  return Number(/"numPassedTests":(\d+)/.exec(output)?.[1]);
}

function jest(file: string, config: object): Promise<number> {
  const all = { transform: {}, testMatch: [`**/${file}`], testTimeout: 20_000, watchman: false, ...config };
  return passedTests('jest', '--json', '--runInBand', '--config', JSON.stringify(all));
}

test.each(['node', 'jsdom'])("calls work in Jest's %s environment, with timers faked from the start", async (name) => {
  expect(await jest('jest.spec.cjs', { testEnvironment: name, fakeTimers: { enableGlobally: true } })).toBe(5);
});

test("under jsdom, Jest's ESM mode calls once it is given the `node` condition", async () => {
  const config = { testEnvironment: 'jsdom', testEnvironmentOptions: { customExportConditions: ['node'] } };
  expect(await jest('jest-esm.spec.js', config)).toBe(5);
});

test('nock answers under Jest', async () => {
  expect(await jest('nock.spec.cjs', {})).toBe(1);
});

test.each(['node', 'jsdom'])(
  "calls work in Vitest's %s environment, with timers faked from the start",
  async (name) => {
    const flags = [`--environment=${name}`, '--reporter=json', '--testTimeout=20000'];
    expect(await passedTests('vitest', 'run', 'vitest.spec.js', ...flags)).toBe(5);
  },
);
