import { inspect } from 'node:util';
import { generate } from './generate.js';
import { principalOf } from './model/credentials.js';
import type { Call, Exchange, Ledger } from './model/ledger.js';
import { run } from './run.js';
import type { Scenario } from './scenario.js';
import { shrink } from './shrink.js';
import type { Subject } from './world.js';

/** Shrinks a seed that breaks `invariant`, and tells what happens in it. `flags` are what else the command needs. */
export async function explain(subject: Subject, seed: number, invariant: string, flags = ''): Promise<string> {
  const scenario = await shrink(subject, generate(seed, subject.table), invariant);
  const { ledger, violations } = await run(subject, scenario);
  const message = violations.find((violation) => violation.invariant === invariant)?.message;
  return [
    `Seed ${seed} breaks "${invariant}": ${message}`,
    ...describe(scenario, ledger),
    `Repeat it: npm run simulate -- --seed ${seed} --only ${invariant}${flags}`,
  ].join('\n  ');
}

/** A run's stack, its setting, and all that happened in the order of time. */
export function describe({ stack, setting, incidents }: Scenario, ledger: Ledger): string[] {
  const calls = [...ledger.calls.values()].filter((call) => call !== ledger.lastCall || call.seen?.status !== 200);
  const exchanges = ledger.exchanges.filter(({ call }) => calls.includes(call));
  const events = [
    ...incidents.map(({ at, kind, ...rest }) => ({ at, text: `incident: ${kind} ${show(rest)}` })),
    ...calls.map((call) => ({ at: call.operation.at, text: describeOperation(call) })),
    ...exchanges.map((exchange) => ({ at: exchange.sentAt, text: describeExchange(exchange) })),
    ...calls.flatMap((call) =>
      call.settledAt === undefined ? [] : { at: call.settledAt, text: describeOutcome(call) },
    ),
  ];
  return [
    'Stack, outermost first:',
    ...stack.map(({ layer, settings }) => `  ${layer} ${show(settings)}`),
    `Setting: ${show(setting)}`,
    ...events.sort((a, b) => a.at - b.at).map(({ at, text }) => `${String(at).padStart(7)} ms  ${text}`),
  ];
}

function describeOperation({ operation }: Call): string {
  const { id, at: _at, method, tenant: _tenant, user: _user, faults: _faults, ...rest } = operation;
  return `call ${id}: ${method} by ${principalOf(operation)} ${show(rest)}`;
}

function describeExchange({ serial, call, line, fault, idempotencyKey, status, didCharge, endedAt }: Exchange): string {
  const notes = [
    fault !== 'none' && `fault: ${fault}`,
    idempotencyKey && `key ${idempotencyKey}`,
    didCharge && 'charged',
  ];
  const outcome = [status ?? 'no answer', ...notes.filter(Boolean), `over at ${endedAt ?? 'no time'}`].join('; ');
  return `  request ${serial}, of call ${call.operation.id}: ${line} -> ${outcome}`;
}

function describeOutcome({ operation, seen, error }: Call): string {
  const answer = seen && `${seen.status} (${seen.source}) of request ${seen.serial}`;
  return `call ${operation.id} gets ${[answer, error?.text].filter(Boolean).join(', ')}`;
}

function show(value: object): string {
  return inspect(value, { breakLength: Number.POSITIVE_INFINITY, compact: true });
}
