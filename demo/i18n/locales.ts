import { german } from './german.js';

export const locales = ['en', 'de'] as const;
export type Locale = (typeof locales)[number];

const messages = new Map(Object.entries(german));

/** The keys are the English texts, and `undefined` keeps the key. Any i18n library fits behind this function. */
export function translate(key: string, locale: string | undefined): string | undefined {
  return locale === 'de' ? messages.get(key) : undefined;
}
