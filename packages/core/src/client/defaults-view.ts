import type { Settings } from '../call/settings.js';
import { INSPECT, isSecret, redactHeaders, redactUrl } from '../errors/redaction.js';
import { withParams } from '../errors/secret-params.js';
import { copyBody } from '../message/body.js';
import { isPlainObject } from '../message/kinds.js';
import { hrefOf } from '../url/locate.js';
import { ROWS } from './merge-settings.js';

/** Where a view keeps the timeouts that someone chose. */
export const CHOSEN_TIMEOUTS: unique symbol = Symbol.for('scallion.chosenTimeouts');

/** A frozen copy of a client's settings, in the shape of options. */
export function viewDefaults(settings: Settings): object {
  const shown = Array.from(ROWS, ([name, { show }]) =>
    show === true ? { [name]: settings[name as keyof Settings] } : show?.(settings),
  );
  const view = copyBody(Object.assign({}, ...shown, settings.pipeline.given)) as object;
  const print = { value: () => summarize(settings) };
  const chosen = { value: settings.chosenTimeouts };
  return freeze(Object.defineProperties(view, { toJSON: print, [INSPECT]: print, [CHOSEN_TIMEOUTS]: chosen }));
}

/** What a client prints as. Layers' options and TLS keys are left out, since any of them could be a secret. */
export function summarize({ base, headers, query, timeout, stack, secrets }: Settings): object {
  const shownQuery = query.map(([name, value]) => [
    name,
    typeof value === 'object' || isSecret(name, secrets, 'query') ? '…' : redactUrl(String(value), secrets),
  ]);
  return {
    baseUrl: base && redactUrl(hrefOf(base), withParams(secrets, base.secretParams)),
    stack: stack.names,
    headers: redactHeaders(headers, secrets),
    ...(query.length > 0 && { query: Object.fromEntries(shownQuery) }),
    timeout,
  };
}

function freeze<Value>(value: Value): Value {
  if ((Array.isArray(value) || isPlainObject(value)) && !Object.isFrozen(value)) {
    Object.values(Object.freeze(value)).forEach(freeze);
  }
  return value;
}
