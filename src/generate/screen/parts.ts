/** The pieces of a Screen's generator that recovery runs. The names are in names/screen.ts. */
export { REFERENCE_LIST } from '../data/references.js';
export { ACTIONS } from './checks.js';
export { MESSAGE_ELEMENT, MESSAGE_PICTURE, enteredPicture } from './fields.js';
export { generateScreen } from './index.js';
export { SCREEN_WRITERS, isBareCode } from './operators.js';
