import { currentRoute } from 'lit-route-stack';

const locale = (): string => String(currentRoute().getParam('locale', 'en'));

export function formatMoney(euros: number): string {
  return euros.toLocaleString(locale(), { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 });
}

export function formatDate(
  date: string | number,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  return new Date(date).toLocaleDateString(locale(), { ...options, timeZone: 'UTC' });
}
