export { type OpenTelemetrySettings, openTelemetry } from './otel/open-telemetry.js';
