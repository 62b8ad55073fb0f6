// The Vite config of `npm start`: the demo's own, with the kit taken from src/ so that a change there shows at once.
import { mergeConfig } from 'vite';
import demo from '../vite.config.ts';
import { entries } from './entries.js';

const alias = entries.map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

export default mergeConfig(demo, { define: { __DEV__: true }, resolve: { alias } });
