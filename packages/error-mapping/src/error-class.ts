import { HttpError } from '@scallion/core';
import * as errors from './errors.js';

const BY_STATUS: Record<number, typeof HttpError> = {
  400: errors.BadRequestError,
  401: errors.UnauthorizedError,
  402: errors.PaymentRequiredError,
  403: errors.ForbiddenError,
  404: errors.NotFoundError,
  405: errors.MethodNotAllowedError,
  408: errors.RequestTimeoutError,
  409: errors.ConflictError,
  410: errors.GoneError,
  422: errors.UnprocessableEntityError,
  429: errors.TooManyRequestsError,
  500: errors.InternalServerError,
  502: errors.BadGatewayError,
  503: errors.ServiceUnavailableError,
  504: errors.GatewayTimeoutError,
};

/** The most specific class for a status that counts as a failure. */
export function errorClassFor(status: number): typeof HttpError {
  const named = BY_STATUS[status];
  if (named !== undefined) return named;
  // RFC 9110 has a client treat a status outside 100 to 599 as a 5xx.
  if (status >= 500 || status < 100) return errors.ServerError;
  if (status >= 400) return errors.ClientError;
  return status >= 300 ? errors.RedirectionError : HttpError;
}
