import process from 'node:process';
import { connect, runScenario } from './scenario.js';

const setting = JSON.parse(process.argv[2]);
// The process has to end by itself, as it does unless a timer or a socket is left.
console.log(JSON.stringify(await runScenario(setting, connect(setting))));
