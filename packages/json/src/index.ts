export { json } from './json.js';
export type { BodyDecoder, FieldConverter, JsonOptions, JsonSettings } from './settings.js';
