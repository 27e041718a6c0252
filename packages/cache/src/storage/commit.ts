import { type Context, HttpError, type HttpResponse } from '@scallion/core';
import { type Entry, toResponse } from './entry.js';

/** An entry that has room in the store, and is written once it has proved usable. */
export interface Draft {
  readonly entry: Entry;
  readonly write: () => void;
}

/** Writes a draft once the caller has accepted `response`, so that a broken 200 never replaces a good entry. */
export function commitOnSettled(ctx: Context, response: HttpResponse, { entry, write }: Draft): void {
  ctx.onSettled(async ({ ok, error, response: delivered }) => {
    if (delivered === response) {
      if (ok || (error instanceof HttpError && !response.ok)) write();
    } else if (ok && !ctx.signal.aborted && (await decode(ctx, entry)) !== undefined) {
      // An outer layer answered with something else, which may be made of this response or may cover for it.
      // One that aborted this fork, as `retry` does, has turned the response down.
      write();
    }
  });
}

/** Writes a draft that no caller is waiting for, if the call that asked for it would have accepted it. */
export async function commitInBackground(ctx: Context, { entry, write }: Draft): Promise<void> {
  const response = await decode(ctx, entry);
  if (response === undefined) return;
  const result = response.ok ? await ctx.options.schema?.['~standard'].validate(response.body) : undefined;
  if (!result?.issues) write();
}

async function decode(ctx: Context, entry: Entry): Promise<HttpResponse | undefined> {
  const probe = ctx.fork({ detached: true });
  probe.response = toResponse(entry, 'cache', probe.request);
  return probe.decode().then(
    () => probe.response,
    () => undefined,
  );
}
