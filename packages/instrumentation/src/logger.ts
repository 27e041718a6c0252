import {
  type Context,
  defineMiddleware,
  isError,
  type Layer,
  lastRequestOf,
  type Outcome,
  parseSettings,
  redactHeaders,
  redactUrl,
} from '@scallion/core';
import { type Level, type LogRecord, logWriter } from './log-writer.js';
import { type LoggerOptions, type LoggerSettings, loggerOptions, loggerSettings } from './logger-settings.js';
import { truncate } from './one-line.js';
import { showContext, showRequestBody, showResponseBody } from './show-body.js';
import { type CallHead, type MonitorEvent, responseOf, watchCall } from './watch-call.js';

type Detail = Required<LoggerOptions>;

const MAX_ERROR_LENGTH = 1000;

/**
 * Writes one record when a call starts and one when it settles, wherever the layer stands in the stack.
 * The logger is not awaited, and what it throws is ignored. The second record has a monitor event's fields but `ok` and
 * `completedAt`, and a failure's message as `error`. Control characters are escaped. `context` is logged as JSON, with
 * secrets hidden and integers past 2^53 as text.
 *
 * @example
 * logger({ logger: pino(), verbose: true });
 */
export function logger<const Name extends string = 'logger'>(
  settings: LoggerSettings<Name> = {},
): Layer<NoInfer<Name>, LoggerOptions> {
  const { name, logger: target = console, ...own } = parseSettings('logger()', loggerSettings, settings);
  const write = logWriter(target);

  return defineMiddleware({
    name: name as Name,
    kinds: ['logger'],
    options: loggerOptions,
    onCall(ctx, { verbose = own.verbose, bodies = own.bodies, maxBodyLength = own.maxBodyLength }) {
      const detail = { verbose, bodies, maxBodyLength };
      const head = watchCall(ctx, (event, outcome) => write(() => finishRecord(ctx, event, outcome, detail)));
      write(() => startRecord(ctx, head, detail));
    },
    handle: (_ctx, next) => next(),
  });
}

function startRecord({ request, options }: Context, head: CallHead, detail: Detail): LogRecord {
  const { headers, secrets } = request;
  return {
    level: 'info',
    message: `${head.method} ${head.url} started`,
    fields: {
      ...head,
      userAgent: headers.get('user-agent') ?? undefined,
      context: showContext(options.context, secrets),
      ...(detail.verbose && { requestHeaders: redactHeaders(headers, secrets) }),
      ...(detail.bodies && { requestBody: showRequestBody(request, detail.maxBodyLength) }),
    },
  };
}

function finishRecord(ctx: Context, event: MonitorEvent, outcome: Outcome, detail: Detail): LogRecord {
  const { ok, completedAt: _loggersKeepTime, ...fields } = event;
  const { method, url, status, code, ms } = event;
  const { error } = outcome;
  const { secrets } = ctx.request;
  const response = responseOf(ctx, outcome);
  const sent = lastRequestOf({ response, error }) ?? ctx.request;
  const result = [status, !ok && `failed with ${code}`].filter(Boolean).join(' ');
  return {
    level: levelOf(event),
    message: `${method} ${url} ${result} in ${Math.round(ms)} ms`,
    fields: {
      ...fields,
      ms: Math.round(ms * 10) / 10,
      context: showContext(event.context, secrets),
      ...(isError(error) && { error: showError(error, secrets) }),
      ...(detail.verbose && {
        requestHeaders: redactHeaders(sent.headers, secrets),
        responseHeaders: response && redactHeaders(response.headers, secrets),
      }),
      ...(detail.bodies && { responseBody: response && showResponseBody(response, secrets, detail.maxBodyLength) }),
    },
  };
}

function showError({ message }: Error, secrets: readonly string[]): string {
  // Core's messages end in `(GET url)`, and that last bracket is no part of a secret in the URL.
  const redacted = String(message).replace(/^.*[^)]/s, (text) => redactUrl(text, secrets));
  return truncate(redacted, MAX_ERROR_LENGTH);
}

/** A status has the same level whether or not `errorMapping` threw over it. */
function levelOf({ ok, status = 0, code, source }: MonitorEvent): Level {
  if (status >= 500) return 'error';
  if (status >= 400 || code === 'ABORTED') return 'warn';
  if (!ok) return 'error';
  return source === 'stale' ? 'warn' : 'info';
}
