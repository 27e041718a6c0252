import type { Activity } from '../call/activity.js';
import { Call } from '../call/call.js';
import type { Settings } from '../call/settings.js';
import { holdErrors } from '../call/wire-body.js';
import { ConfigError } from '../errors/errors.js';
import { isStream } from '../message/body.js';
import type { HttpResponse } from '../message/message.js';
import { isPackageForm, unpackForm } from '../message/package-form.js';
import type { UrlInput } from '../url/locate.js';
import type { AnyOptions } from './options.js';
import { prepare } from './prepare.js';

/** Makes a call of a verb's arguments. It never throws, and is not async, which would cost each call a promise. */
export function send(
  client: Settings,
  activity: Activity,
  method: string,
  target: UrlInput,
  options: AnyOptions,
): Promise<HttpResponse> {
  try {
    const { settings, request, home } = prepare(client, method, target, options);
    if (activity.isClosed) throw new ConfigError('The client is closed', { request });
    let body: unknown = options.body;
    // Before any layer sees it, so that they all know whether it can be sent again.
    if (isPackageForm(body)) request.body = body = unpackForm(body, request.headers);
    const upload = isStream(body) ? body : undefined;
    if (upload !== undefined) holdErrors(upload);
    return new Call(settings, request, home, activity).perform(upload);
  } catch (error) {
    return Promise.reject(error);
  }
}
