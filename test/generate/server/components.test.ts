import { loadCases } from './load-cases.js';

await loadCases('generate/server', 'recover/server', 'generate/screen', 'recover/screen');
