import { ambientCall } from '../fakes/clock.js';
import type { Fault, Operation } from '../scenario.js';

/** A request that reached the adapter, and what the service made of it. Times are the clock's. */
export interface Exchange {
  /** Its place in the ledger, which the answer carries in its body and its headers. */
  readonly serial: number;
  readonly call: Call;
  readonly sentAt: number;
  readonly line: string;
  readonly principal: string;
  readonly fault: Fault;
  readonly hasExpiredToken: boolean;
  readonly idempotencyKey: string | undefined;
  status?: number;
  /** The version of the record that it read. */
  version?: number;
  didCharge?: boolean;
  /** When the answer was all there, or the request failed or was given up. */
  endedAt?: number;
}

/** What a caller could read of a response. */
interface Seen {
  readonly status: number;
  readonly source: string;
  /** The exchange that its headers are from. */
  readonly serial: number | undefined;
  readonly cookies: readonly string[];
  /** Absent where there is none, or the caller did not read it to its end. */
  body?: string;
}

/** An operation, and what came of it. */
export interface Call {
  readonly operation: Operation;
  /** The queue's run that it was part of. */
  run?: { endedAt: number };
  startedAt?: number;
  settledAt?: number;
  /** When its stream was over too. */
  finishedAt?: number;
  seen?: Seen;
  error?: { readonly code: string | undefined; readonly text: string };
}

/** Text that left the product for somewhere that others can read. */
interface Output {
  readonly where: string;
  readonly text: string;
  readonly mayHoldCookies?: boolean;
}

/** What really happened in a run. The invariants judge by it alone. */
export class Ledger {
  readonly calls = new Map<number, Call>();
  readonly exchanges: Exchange[] = [];
  readonly outputs: Output[] = [];
  readonly circuitOpenings: number[] = [];
  readonly strayContexts: string[] = [];
  readonly leftovers: string[] = [];
  /** What was thrown or rejected with nobody to catch it. */
  readonly crashes: string[] = [];
  /** The call that is made once all trouble is over. */
  lastCall: Call | undefined;

  constructor(readonly tracksContext: boolean) {}

  call(id: number): Call {
    const call = this.calls.get(id);
    if (call === undefined) throw new Error(`There is no call ${id}`);
    return call;
  }

  /** A listener that keeps what it is given, as a JSON log would. */
  printer(where: string): (...values: unknown[]) => void {
    return (...values) => void this.outputs.push({ where, text: JSON.stringify(values) });
  }

  /** Called by code that works for `call`, and so should be in its async context. */
  noteContext(who: string, { operation: { id } }: Call): void {
    const found = ambientCall.getStore();
    if (!this.tracksContext || found === id) return;
    this.strayContexts.push(
      `${who} of call ${id} ran in ${found === undefined ? 'no context' : `that of call ${found}`}`,
    );
  }
}
