import { afterAll, afterEach, beforeAll, expect, jest, test } from '@jest/globals';
import { createClient } from 'scallion';
import { standard } from 'scallion/standard';
import rules from './rules.cjs';

rules({ test, expect, beforeAll, afterAll, afterEach, clock: jest, createClient, standard });
