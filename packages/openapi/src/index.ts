export type { OpenApi, OpenApiError, OpenApiResult, OpenApiVerb, OpenApiVerbs } from './api-types.js';
export { openApi } from './open-api.js';
export type { OpenApiSettings, ParameterStyles } from './settings.js';
