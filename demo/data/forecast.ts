import type { RouteParams } from 'lit-route-stack';

type Range = Pick<RouteParams<'forecaster/earnings'>, 'period' | 'type'>;

export interface Forecast extends Range {
  readonly kind: 'earnings' | 'pipeline';
  readonly amounts: readonly number[];
  readonly total: number;
}

const bars = {
  week: { count: 5, typical: 340 },
  month: { count: 4, typical: 1600 },
  quarter: { count: 3, typical: 6400 },
  year: { count: 12, typical: 6400 },
};
const growth = { last: 0.88, this: 1, next: 1.12 };

/** Made-up figures, the same on every call. */
export function forecast(kind: Forecast['kind'], { period, type }: Range): Forecast {
  const { count, typical } = bars[type];
  const phase = growth[period] * 20 + (kind === 'pipeline' ? 2 : 0);
  const level = typical * growth[period] * (kind === 'pipeline' ? 1.3 : 1);
  const amounts = Array.from({ length: count }, (_, index) => {
    const share = 0.8 + (0.4 * index) / count + 0.18 * Math.sin(phase + index * 1.3);
    return Math.round((level * share) / 10) * 10;
  });
  return { kind, period, type, amounts, total: amounts.reduce((sum, amount) => sum + amount) };
}
