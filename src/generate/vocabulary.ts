export * from './names/vocabulary.js';
