import type { Dispatcher } from 'undici';

/** A global `MockAgent`. undici 6 knows only the older callbacks of a handler, and undici 8 only the newer. */
export interface MockDispatcher {
  readonly dispatcher: Dispatcher;
  readonly takesOlderCallbacks: boolean;
}

const OLDER_DISPATCHER = Symbol.for('undici.globalDispatcher.1');
const NEWER_DISPATCHER = Symbol.for('undici.globalDispatcher.2');
/** What @mswjs/interceptors, on which nock and msw stand, has called its global symbol. Not each release registers it. */
const INTERCEPTOR_MARKS = new Set<string | undefined>(['client-request-interceptor', 'http']);

const globals = globalThis as unknown as Record<symbol, { isMockActive?: boolean; readyState?: string } | undefined>;
const http = process.getBuiltinModule('node:http');
let judgedRequest: unknown;
let isIntercepted = false;

/** Whether nock or msw is active. Tracers patch `http.request` too, so a change to it only prompts a look for marks. */
export function isHttpMocked(): boolean {
  if (http.request !== judgedRequest) {
    judgedRequest = http.request;
    isIntercepted = http.ClientRequest.name === 'OverriddenClientRequest' || hasInterceptorMark();
  }
  return isIntercepted;
}

function hasInterceptorMark(): boolean {
  return Object.getOwnPropertySymbols(globalThis).some(
    (symbol) => INTERCEPTOR_MARKS.has(symbol.description) && globals[symbol]?.readyState === 'APPLIED',
  );
}

export function findMockDispatcher(): MockDispatcher | undefined {
  const older = globals[OLDER_DISPATCHER];
  const found = older?.isMockActive === true ? older : globals[NEWER_DISPATCHER];
  if (found?.isMockActive !== true || isClosed(found)) return undefined;
  return { dispatcher: found as Dispatcher, takesOlderCallbacks: found === older };
}

/** A closed `MockAgent` still calls itself active. Only the agent inside it knows. */
function isClosed(mock: object): boolean {
  const key = Object.getOwnPropertySymbols(mock).find(({ description }) => description === 'agent');
  const agent = key && Reflect.get(mock, key);
  return agent?.closed === true || agent?.destroyed === true;
}
