import { type Adapter, ConfigError, redactUrl } from '@scallion/core';
import { chooseStub, explainMiss } from './choose-stub.js';
import type { StubConditions } from './conditions.js';
import { type RecordedRequest, record } from './recorded-request.js';
import { Expectation, type Stub } from './stub.js';

/** An adapter that answers from stubs, and never touches the network. */
export interface StubAdapter extends Adapter {
  /**
   * Adds a stub. `method` may be `*`. `url` is a path, an absolute URL, a template of either, or a regular expression.
   * A path matches the whole of a request's path, or else its last segments, so it may leave out the base URL's path.
   *
   * A template's query variables are ignored. A regular expression is tried on the path and the whole URL, with and
   * without the query.
   *
   * A whole path beats a tail, a longer tail a shorter one, and any of them a regular expression. Ties go to fewer
   * variables, then more conditions, then a named origin, then a named method. Equal stubs take turns.
   */
  on(method: string, url: string | URL | RegExp, conditions?: StubConditions): Stub;
  /** Every request so far, matched or not, oldest first. */
  readonly requests: readonly RecordedRequest[];
  /** Throws a `ConfigError` that lists each request without a stub, and each stub with a reply left unused. */
  verify(): void;
}

/**
 * Makes an adapter for tests. A request that matches no stub fails with a `ConfigError` that shows the nearest one. It
 * holds request bodies in memory, and does not decompress replies, send 1xx responses, or apply `tls` and `proxy`.
 *
 * @example
 * const stubs = stubAdapter();
 * stubs.on('GET', '/users/1').reply(503).reply(200, { id: 1 });
 * const client = createClient({ baseUrl: 'https://api.test', adapter: stubs });
 */
export function stubAdapter(): StubAdapter {
  const stubs: Expectation[] = [];
  const requests: RecordedRequest[] = [];
  const unmatched: string[] = [];
  const secrets = new Set<readonly string[]>();

  const adapter: Adapter = async (request, call) => {
    secrets.add(request.secrets);
    const recorded = await record(request, call);
    // A call that has ended must not use up a reply.
    call.signal.throwIfAborted();
    requests.push(recorded);
    const chosen = chooseStub(stubs, recorded);
    const answer = chosen?.stub.take(recorded);
    if (chosen && answer) return answer({ request, call, recorded, params: chosen.params });

    const why = explainMiss(stubs, recorded, request.secrets);
    const error = new ConfigError(`No stub matches this request. ${why}`, { request });
    unmatched.push(error.message);
    throw error;
  };

  function on(method: string, url: string | URL | RegExp, conditions: StubConditions = {}): Stub {
    const stub = new Expectation(method, url, conditions);
    stubs.push(stub);
    return stub;
  }

  function verify(): void {
    const unused = stubs
      .filter((stub) => stub.hasUnusedReplies || stub.answers.length === 0)
      .map(
        (stub) =>
          `${[...secrets].reduce<string>((text, list) => redactUrl(text, list), stub.describe())} ${describeUse(stub)}`,
      );
    const problems = [...unmatched, ...unused];
    if (problems.length > 0) throw new ConfigError(['The stubs were not used as expected:', ...problems].join('\n- '));
  }

  return Object.assign(adapter, { on, requests, verify });
}

function describeUse({ requests, answers }: Expectation): string {
  if (answers.length === 0) return 'has no reply';
  return requests.length === 0 ? 'was never called' : `used ${requests.length} of its ${answers.length} replies`;
}
