export { json } from './json.js';
export {
  type BodyDecoder,
  type FieldConverter,
  type JsonOptions,
  type JsonSettings,
  jsonSettings,
} from './settings.js';
