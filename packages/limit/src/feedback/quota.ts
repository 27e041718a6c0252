import { type HttpResponse, parseHttpDate, readRetryAfter } from '@scallion/core';
import { Allowance, type Ticket } from './allowance.js';
import { type Reading, readQuotas } from './readings.js';
import { credible } from './reset.js';

/** How long a request that scouts for the quota may hold the others back before one more is sent. */
const PATIENCE = 1000;
const MAX_ALLOWANCES = 16;

/** What a server has said that one line may send. Times are on the clock of `performance.now()`. */
export class Quota {
  readonly #allowances = new Map<string, Allowance>();
  #started = 0;
  #ended = 0;
  #lastStartAt = Number.NEGATIVE_INFINITY;
  /** How many requests may be in flight while no allowance says. */
  #scouts = 1;
  /** Whether the server has ever told of a quota, or refused a request. */
  #hasLimits = false;
  #pausedUntil = 0;
  /** How many requests had ended at the last refusal. Those that set out before it bring old news. */
  #refusedAt = 0;
  /** The least by which the server's clock is known to be ahead. */
  #clockOffset = Number.NEGATIVE_INFINITY;

  /** How many requests may start now. */
  room(now: number): number {
    if (now < this.#pausedUntil) return 0;
    const inFlight = this.#started - this.#ended;
    const scouts = Math.max(this.#scouts - inFlight, now >= this.#lastStartAt + PATIENCE ? 1 : 0);
    let room = this.#allowances.size === 0 ? scouts : Number.POSITIVE_INFINITY;
    for (const { sure, possible, resetAt } of this.#allowances.values()) {
      if (sure > this.#started) room = Math.min(room, sure - this.#started);
      // A sliding window frees only part of the quota at its reset, so it takes an answer to know how much.
      else if (now >= resetAt) room = Math.min(room, scouts);
      else room = Math.min(room, inFlight === 0 && possible > this.#started ? 1 : 0);
    }
    return room;
  }

  /** When time alone may next make room; 0 where there is room. */
  opensAt(now: number): number {
    if (this.room(now) > 0) return 0;
    if (now < this.#pausedUntil) return this.#pausedUntil;
    const times = [this.#lastStartAt + PATIENCE, ...Array.from(this.#allowances.values(), ({ resetAt }) => resetAt)];
    return Math.min(...times.filter((time) => time > now));
  }

  /** Whether forgetting it could let through what the server has forbidden. */
  isBinding(now: number): boolean {
    return now < this.#pausedUntil || [...this.#allowances.values()].some(({ resetAt }) => now < resetAt);
  }

  /** Counts a request. One of `cancel`, `lose` and `learn` must follow. */
  start(now: number): void {
    this.#started++;
    this.#lastStartAt = now;
  }

  ticket(now: number): Ticket {
    return { at: now, endedBefore: this.#ended };
  }

  /** The request never reached the server. */
  cancel(): void {
    this.#started--;
  }

  /** The server may have counted the request, but has said nothing. */
  lose(): void {
    this.#ended++;
  }

  learn(ticket: Ticket, { status, headers, ok }: HttpResponse, now: number): void {
    this.#ended++;
    const serverNow = this.#serverTime(headers.get('date') ?? '', ticket, now);
    // A cache on the way repeats the headers of an earlier answer.
    const isOld = Number(headers.get('age')) > 0;
    const readings = isOld ? [] : readQuotas(headers, serverNow);
    // Otherwise `retry-after` is about one resource, such as a job that is not done.
    const isHeldBack = status === 429 || status === 503 || readings.some(({ remaining }) => remaining === 0);
    const pause = isHeldBack ? credible(readRetryAfter(headers)) : undefined;
    if (pause !== undefined) {
      this.#pausedUntil = Math.max(this.#pausedUntil, now + pause);
      // It takes precedence over any reset.
      this.#allowances.clear();
      this.#refusedAt = this.#ended;
      this.#beCareful();
      return;
    }
    if (ticket.endedBefore < this.#refusedAt) return;

    if (readings.length > 0) this.#note(readings, ticket, now);
    else if (status === 429) this.#beCareful();
    else if (ok && !isOld && !this.#hasLimits) this.#scouts = Number.POSITIVE_INFINITY;
    else if (status < 500) this.#scouts++;
  }

  #beCareful(): void {
    this.#hasLimits = true;
    this.#scouts = 1;
  }

  #note(readings: readonly Reading[], ticket: Ticket, now: number): void {
    this.#beCareful();
    for (const [name, allowance] of this.#allowances) {
      if (readings.some((reading) => reading.name === name)) continue;
      if (now >= allowance.resetAt) this.#allowances.delete(name);
      else allowance.refund();
    }
    for (const reading of readings) {
      const allowance = this.#allowances.get(reading.name) ?? new Allowance();
      allowance.learn(reading, ticket, this.#started, this.#ended, now);
      this.#allowances.set(reading.name, allowance);
    }
    if (this.#allowances.size <= MAX_ALLOWANCES) return;
    const tightestFirst = [...this.#allowances].sort(([, a], [, b]) => a.sure - b.sure);
    for (const [name] of tightestFirst.slice(MAX_ALLOWANCES)) this.#allowances.delete(name);
  }

  /** `date` is rounded down to a second. The best of many comes closer, and is never ahead of the server. */
  #serverTime(header: string, ticket: Ticket, now: number): number {
    const date = parseHttpDate(header);
    if (date === undefined) return Date.now();
    const wasSetBack = ticket.at + this.#clockOffset >= date + 1000;
    this.#clockOffset = wasSetBack ? date - now : Math.max(this.#clockOffset, date - now);
    return Math.round(now + this.#clockOffset);
  }
}
