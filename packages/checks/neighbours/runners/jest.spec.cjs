const { createClient } = require('scallion');
const { standard } = require('scallion/standard');

require('./rules.cjs')({ test, expect, beforeAll, afterAll, afterEach, clock: jest, createClient, standard });
