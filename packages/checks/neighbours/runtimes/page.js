import { connect, runScenario } from './scenario.js';

globalThis.results = runScenario(SETTING, connect(SETTING));
