export { defineService } from './define-service.js';
export type { Endpoint, EndpointOptions } from './endpoint.js';
export type { OwnBody } from './handlers.js';
export type { EndpointInput, EndpointMethod, EnqueuedResult, Service } from './service.js';
