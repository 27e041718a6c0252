import { expect, it, vi } from 'vitest';

const onLoad = vi.hoisted(() => vi.fn());
vi.mock('@opentelemetry/api', (original) => {
  onLoad();
  return original();
});

it('loads @opentelemetry/api from the /otel entry only', async () => {
  const main = await import('@scallion/instrumentation');
  expect(Object.keys(main).sort()).toEqual(['logger', 'loggerSettings', 'monitor', 'toCurl']);
  expect(onLoad).not.toHaveBeenCalled();
  await import('@scallion/instrumentation/otel');
  expect(onLoad).toHaveBeenCalled();
});
