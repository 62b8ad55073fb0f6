import { vueFlags } from '../../lib/bundle.js';

export default { define: vueFlags };
