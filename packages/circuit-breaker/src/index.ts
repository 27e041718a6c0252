export type { CircuitState, CircuitStatus, StateChange } from './circuit.js';
export { type CircuitBreaker, circuitBreaker } from './circuit-breaker.js';
export { CircuitOpenError } from './circuit-open-error.js';
export { type CircuitBreakerSettings, circuitBreakerSettings } from './settings.js';
