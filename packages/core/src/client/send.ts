import type { Activity } from '../call/activity.js';
import { Call } from '../call/call.js';
import { applySchema, driveOnBody } from '../call/deliver.js';
import type { Settings } from '../call/settings.js';
import { holdErrors, releaseStream } from '../call/wire-body.js';
import { ConfigError } from '../errors/errors.js';
import { attachRequest, ScallionError } from '../errors/scallion-error.js';
import { isStream } from '../message/body.js';
import { failure } from '../message/outcome.js';
import { isPackageForm, unpackForm } from '../message/package-form.js';
import type { HttpResponse } from '../message/response.js';
import type { UrlInput } from '../url/locate.js';
import type { AnyOptions } from './options.js';
import { prepare } from './prepare.js';

/** A call from start to end. */
export async function send(
  client: Settings,
  activity: Activity,
  method: string,
  target: UrlInput,
  options: AnyOptions,
): Promise<HttpResponse> {
  const { settings, request, home } = prepare(client, method, target, options);
  if (activity.isClosed) throw new ConfigError('The client is closed', { request });
  let body: unknown = options.body;
  // Before any layer sees it, so that they all know whether it can be sent again.
  if (isPackageForm(body)) request.body = body = unpackForm(body, request.headers);
  const upload = isStream(body) ? body : undefined;
  if (upload !== undefined) holdErrors(upload);

  const call = new Call(settings, request, home, activity);
  let response: HttpResponse;
  try {
    let errand = await call.run();
    while (errand !== undefined) errand = await errand();
    for (const { layer, options } of settings.pipeline.finishers) {
      const finishing = layer.onAnswer?.(call.root, options);
      if (finishing !== undefined) await call.waitToFinish(finishing);
    }
    response = call.root.response;
    if (settings.stream || response.isStreamed) call.startStreaming(response);
    const checking = settings.schema && applySchema(settings.schema, response);
    if (checking !== undefined) await call.waitToFinish(checking);
    if (settings.onBody !== undefined && settings.streamsStatus(response.status))
      await driveOnBody(settings.onBody, response);
  } catch (error) {
    if (error instanceof ScallionError) {
      if (error.request === undefined) attachRequest(error, request);
      // Here, unlike where the error was made, the stack trace leads to the caller.
      Error.captureStackTrace?.(error);
    }
    if (upload !== undefined && !(error instanceof ConfigError)) releaseStream(upload);
    call.settle(failure(error));
    throw error;
  }
  call.settle({ ok: true, response });
  return response;
}
