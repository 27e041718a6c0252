const TRACING = [
  ...['traceparent', 'tracestate', 'b3', 'x-b3-traceid', 'x-b3-spanid', 'x-b3-parentspanid', 'x-b3-sampled'],
  ...['x-b3-flags', 'uber-trace-id', 'sentry-trace', 'x-amzn-trace-id', 'x-cloud-trace-context'],
  ...['x-datadog-trace-id', 'x-datadog-parent-id', 'x-datadog-sampling-priority', 'x-datadog-tags'],
  ...['newrelic', 'elastic-apm-traceparent', 'grpc-trace-bin', 'sw8', 'x-dynatrace', 'x-instana-t', 'x-instana-s'],
  ...['ot-tracer-traceid', 'ot-tracer-spanid', 'ot-tracer-sampled', 'x-ot-span-context', 'x-trace-id', 'x-span-id'],
  ...['request-id', 'x-request-id', 'correlation-id', 'x-correlation-id', 'x-client-request-id'],
  ...['x-ms-client-request-id', 'amz-sdk-invocation-id'],
];
/** What a tracer says of its trace. It may say who the user is too, and that stays. */
const TRACE_BAGGAGE = /^(?:sentry-(?!user)|(?:.*[._-])?(?:trace|span|request|correlation)[._-]?id\s*=)/i;

/** What HTTP itself has `vary` for, and what numbers a request. */
const NAMES_NOBODY = new RegExp(
  `^(?:${[
    'accept(?:-charset|-encoding|-language)?|content-(?:type|length|encoding|language)|cache-control|pragma|if-.+|range',
    '(?:.+-)?user-agent|connection|te|date|priority|referer|max-forwards',
    '(?:x-)?req(?:uest)?-(?:num|number|seq|start|time|timestamp)|.+-(?:retry-count|attempt)',
  ].join('|')})$`,
);
const NAMES_A_USER = new RegExp(
  `impersonat|behalf|(?:^|[^a-z])(?:${[
    'user|uid|login|email|subject|principal|actor|identity|member|owner|consumer|customer|role|sudo|(?:act|run)[_-]?as',
    'tenant|account|org|organi[sz]ation|company|workspace|project|team|realm|merchant|shop|subscription|client(?=[_-]?id)',
  ].join('|')})(?:s|name|id)?(?![a-z])(?!-agent)|^(?:baggage|accept-profile)$`,
);

/** Whether a request header, named in lower case, can change the answer. */
export type BelongsInKey = (name: string) => boolean;

/** Every header but tracing headers, request ids and `ignoreHeaders`. */
export function allHeadersBut(ignoreHeaders: readonly string[]): BelongsInKey {
  const ignored = new Set([...TRACING, ...ignoreHeaders]);
  return (name) => !ignored.has(name);
}

/** Whether a header, named in lower case, is known to say nothing of who is asking. */
export function namesNobody(name: string): boolean {
  return NAMES_NOBODY.test(name);
}

/** Whether the name of a header or a query parameter says that it holds a user or a tenant. */
export function namesAUser(name: string): boolean {
  // Every request has these, and the patterns would cost a hit a tenth more.
  if (name === 'accept' || name === 'accept-encoding' || name === 'user-agent') return false;
  return NAMES_A_USER.test(name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase());
}

/** `baggage` without what only names the trace, or `null` where nothing is left. */
export function withoutTrace(baggage: string): string | null {
  const members = baggage.split(',').filter((member) => !TRACE_BAGGAGE.test(member.trim()));
  return members.join(',').trim() || null;
}
