export { type ItemSettings, itemParser, itemSettings } from './item-parser.js';
export { json } from './json.js';
export { ndjson } from './ndjson.js';
export {
  type BodyDecoder,
  type FieldConverter,
  type JsonOptions,
  type JsonSettings,
  jsonSettings,
} from './settings.js';
