import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import rules from './rules.cjs';

// Before the import, as a setup file would.
vi.useFakeTimers();
const { createClient } = await import('scallion');
const { standard } = await import('scallion/standard');

rules({ test, expect, beforeAll, afterAll, afterEach, clock: vi, createClient, standard });
