import * as Localization from 'expo-localization';

export interface Locale {
  languageCode: string;
  scriptCode?: string;
  countryCode: string;
  languageTag: string;
  isRTL: boolean;
}

const preferred = (): Localization.Locale => Localization.getLocales()[0]!;
const calendar = (): Localization.Calendar => Localization.getCalendars()[0]!;

export function getLocales(): Locale[] {
  return Localization.getLocales().map((locale) => {
    const [language = '', ...subtags] = locale.languageTag.split('-');
    const languageCode = locale.languageCode ?? language;
    // Only a script that the user chose is part of the tag.
    const scriptCode = subtags.find((subtag) => /^[A-Z][a-z]{3}$/.test(subtag));
    const countryCode = subtags.find((subtag) => /^[A-Z]{2}$/.test(subtag)) ?? getCountry();
    const languageTag = [languageCode, scriptCode, countryCode].filter(Boolean).join('-');
    const isRTL = locale.textDirection === 'rtl';
    return { languageCode, ...(scriptCode && { scriptCode }), countryCode, languageTag, isRTL };
  });
}

export function findBestLanguageTag<Tag extends string>(
  tags: readonly Tag[],
): { languageTag: Tag; isRTL: boolean } | undefined {
  for (const { languageTag, languageCode, scriptCode, countryCode, isRTL } of getLocales()) {
    const closestFirst = [languageTag, `${languageCode}-${scriptCode}`, `${languageCode}-${countryCode}`, languageCode];
    for (const wanted of closestFirst) {
      const match = tags.find((tag) => tag.toLowerCase() === wanted.toLowerCase());
      if (match) return { languageTag: match, isRTL };
    }
  }
  return undefined;
}

export function getCurrencies(): string[] {
  const codes = Localization.getLocales().flatMap(({ currencyCode }) => currencyCode ?? []);
  return codes.length > 0 ? [...new Set(codes)] : ['USD'];
}

export function getNumberFormatSettings(): { decimalSeparator: string; groupingSeparator: string } {
  const { decimalSeparator, digitGroupingSeparator } = preferred();
  return { decimalSeparator: decimalSeparator ?? '.', groupingSeparator: digitGroupingSeparator ?? ',' };
}

/** Its name before version 3. */
export const findBestAvailableLanguage = findBestLanguageTag;
export const getCountry = (): string => preferred().regionCode ?? 'US';
export const getTemperatureUnit = (): 'celsius' | 'fahrenheit' => preferred().temperatureUnit ?? 'celsius';
export const getTimeZone = (): string => calendar().timeZone ?? 'UTC';
export const uses24HourClock = (): boolean => calendar().uses24hourClock ?? true;
export const usesMetricSystem = (): boolean => preferred().measurementSystem !== 'us';

export default {
  getLocales,
  findBestLanguageTag,
  findBestAvailableLanguage,
  getCountry,
  getCurrencies,
  getNumberFormatSettings,
  getTemperatureUnit,
  getTimeZone,
  uses24HourClock,
  usesMetricSystem,
};
