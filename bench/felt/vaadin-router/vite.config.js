import { withoutUsageStatistics } from '../../lib/bundle.js';

export default { plugins: [withoutUsageStatistics] };
