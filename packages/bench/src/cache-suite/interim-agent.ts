import type { HttpHeaders } from '@scallion/core';

interface Handler {
  onResponseStart?(controller: undefined, status: number, headers: Record<string, string>): void;
}

type Interceptor = (
  dispatch: (options: object, handler: Handler) => Handler,
) => (options: object, handler: Handler) => Handler;

/** Tells the suite of each 1xx. */
export interface InterimReporter {
  report(status: number, headers: HttpHeaders): void;
}

/** Stands in for undici's `Agent`, which the suite uses for nothing but to hear of 1xx responses. */
export class Agent {
  compose(interceptor: Interceptor): InterimReporter {
    const collector = interceptor((_options, handler) => handler)({}, {});
    return { report: (status, headers) => collector.onResponseStart?.(undefined, status, Object.fromEntries(headers)) };
  }
}
