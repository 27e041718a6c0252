export { avro } from './avro.js';
export { type AvroRecordsSettings, avroRecords } from './avro-records.js';
export type { AvroLimits } from './limits.js';
export {
  type RegisteredSchema,
  type SchemaRegistry,
  SchemaRegistryError,
  type SchemaRegistrySettings,
  schemaRegistry,
} from './registry/schema-registry.js';
export type { AvroOptions, AvroSchema, AvroSettings } from './settings.js';
