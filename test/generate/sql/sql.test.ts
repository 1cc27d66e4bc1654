import { loadCases } from '../server/load-cases.js';

await loadCases('generate/sql', 'recover/sql');
