import { HttpError } from '@scallion/core';

/** A 3xx that was handed back rather than followed, other than 304. */
export class RedirectionError extends HttpError {
  static override readonly brand: string = 'RedirectionError';
}

/** Any 4xx. */
export class ClientError extends HttpError {
  static override readonly brand: string = 'ClientError';
}

/** Status 400. */
export class BadRequestError extends ClientError {
  static override readonly brand: string = 'BadRequestError';
}

/** Status 401. */
export class UnauthorizedError extends ClientError {
  static override readonly brand: string = 'UnauthorizedError';
}

/** Status 402. */
export class PaymentRequiredError extends ClientError {
  static override readonly brand: string = 'PaymentRequiredError';
}

/** Status 403. */
export class ForbiddenError extends ClientError {
  static override readonly brand: string = 'ForbiddenError';
}

/** Status 404. */
export class NotFoundError extends ClientError {
  static override readonly brand: string = 'NotFoundError';
}

/** Status 405. */
export class MethodNotAllowedError extends ClientError {
  static override readonly brand: string = 'MethodNotAllowedError';
}

/** Status 408. */
export class RequestTimeoutError extends ClientError {
  static override readonly brand: string = 'RequestTimeoutError';
}

/** Status 409. */
export class ConflictError extends ClientError {
  static override readonly brand: string = 'ConflictError';
}

/** Status 410. */
export class GoneError extends ClientError {
  static override readonly brand: string = 'GoneError';
}

/** Status 422. */
export class UnprocessableEntityError extends ClientError {
  static override readonly brand: string = 'UnprocessableEntityError';
}

/** Status 429. */
export class TooManyRequestsError extends ClientError {
  static override readonly brand: string = 'TooManyRequestsError';
}

/** Any 5xx, or an invalid status above 599. */
export class ServerError extends HttpError {
  static override readonly brand: string = 'ServerError';
}

/** Status 500. */
export class InternalServerError extends ServerError {
  static override readonly brand: string = 'InternalServerError';
}

/** Status 502. */
export class BadGatewayError extends ServerError {
  static override readonly brand: string = 'BadGatewayError';
}

/** Status 503. */
export class ServiceUnavailableError extends ServerError {
  static override readonly brand: string = 'ServiceUnavailableError';
}

/** Status 504. */
export class GatewayTimeoutError extends ServerError {
  static override readonly brand: string = 'GatewayTimeoutError';
}
