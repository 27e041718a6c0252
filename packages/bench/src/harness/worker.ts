import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

export type Role = 'server' | 'client';

const canPin = availableParallelism() > 1 && spawnSync('taskset', ['-c', '1', 'true']).status === 0;
const children = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of children) child.kill();
});
process.on('SIGINT', () => process.exit(130));

/** Starts a program on its role's own core, where the machine allows that. It ends with this process. */
export function spawnOnCore(role: Role, command: string, args: readonly string[], hasChannel = false): ChildProcess {
  const [program = '', ...rest] = [
    ...(canPin ? ['taskset', '-c', role === 'server' ? '0' : '1'] : []),
    command,
    ...args,
  ];
  const child = spawn(program, rest, {
    stdio: ['ignore', 'inherit', 'inherit', ...(hasChannel ? ['ipc' as const] : [])],
  });
  children.add(child.once('exit', () => children.delete(child)));
  return child;
}

/** A process of its own, which runs a `*.worker.ts` file and answers what it is asked. */
export class Worker<Question, Answer> {
  readonly #child: ChildProcess;
  readonly #died: Promise<never>;

  constructor(role: Role, name: string, nodeFlags: readonly string[] = []) {
    const file = fileURLToPath(new URL(`${name}.worker.js`, import.meta.url));
    this.#child = spawnOnCore(role, process.execPath, ['--expose-gc', ...nodeFlags, file], true);
    this.#died = once(this.#child, 'exit').then(([code]) => Promise.reject(new Error(`${name} ended with ${code}`)));
    this.#died.catch(() => {});
  }

  async ask(question: Question): Promise<Answer> {
    this.#child.send({ question });
    const [{ answer }] = await Promise.race([once(this.#child, 'message'), this.#died]);
    return answer;
  }

  async stop(): Promise<void> {
    this.#child.disconnect();
    await this.#died.catch(() => {});
  }
}

/** Asks a fresh process one question. */
export async function askOnce<Question, Answer>(name: string, question: Question): Promise<Answer> {
  const worker = new Worker<Question, Answer>('client', name);
  return worker.ask(question).finally(() => worker.stop());
}

/** Gives each question a process of its own and asks them in turn. For each, it returns the answers after the warm-up. */
export async function askInRounds<Question, Answer>(
  name: string,
  questions: readonly Question[],
  { warmUps, rounds }: { warmUps: number; rounds: number },
): Promise<Answer[][]> {
  const subjects = questions.map((question) => ({
    question,
    worker: new Worker<Question, Answer>('client', name),
    answers: [] as Answer[],
  }));
  for (let round = -warmUps; round < rounds; round++) {
    for (const { question, worker, answers } of subjects) {
      const answer = await worker.ask(question);
      if (round >= 0) answers.push(answer);
    }
  }
  await Promise.all(subjects.map(({ worker }) => worker.stop()));
  return subjects.map(({ answers }) => answers);
}
