import { attempt, type Context, type HttpRequest, type Next, type Outcome } from '@scallion/core';
import { commitOnSettled, type Draft } from '../storage/commit.js';

/** One run of the inner layers. */
export interface Trip {
  readonly outcome: Outcome;
  readonly sentAt: number;
  readonly receivedAt: number;
}

/** Sends a copy of the caller's request, which `edit` may change first. It never rejects. */
export type Send = (edit?: (request: HttpRequest) => void) => Promise<Trip>;

/** What came of asking the service. */
export interface Answer {
  readonly outcome: Outcome;
  /** Whether callers who asked the same may have it too. */
  readonly isShareable: boolean;
  /** Whether they get its cookies too. Default: `false`. */
  readonly sharesCookies?: boolean;
  readonly draft?: Draft | undefined;
}

/** Asks the service, in one trip or several. */
export type Errand = (send: Send) => Promise<Answer>;

export async function travel(fork: Context, next: Next, edit: Parameters<Send>[0]): Promise<Trip> {
  edit?.(fork.request);
  const sentAt = Date.now();
  const outcome = await attempt(fork, next);
  return { outcome, sentAt, receivedAt: Date.now() };
}

/** Makes an answer the layer's own: sets the response, throws the error, and has a draft written if all goes well. */
export function deliver(ctx: Context, { outcome, draft }: Answer): void {
  const { response } = outcome;
  if (response !== undefined) ctx.response = response;
  if (response !== undefined && draft !== undefined) commitOnSettled(ctx, response, draft);
  if (!outcome.ok) throw outcome.error;
}
