import { define, hashCode, nonNull, notSimulated, perRun } from '../../core';

export class Locale {
  static readonly ROOT = new Locale('');
  static readonly ENGLISH = new Locale('en');
  static readonly US = new Locale('en', 'US');
  static readonly UK = new Locale('en', 'GB');
  static readonly CANADA = new Locale('en', 'CA');
  static readonly CHINESE = new Locale('zh');
  static readonly CHINA = new Locale('zh', 'CN');
  static readonly PRC = Locale.CHINA;
  static readonly SIMPLIFIED_CHINESE = Locale.CHINA;
  static readonly TAIWAN = new Locale('zh', 'TW');
  static readonly TRADITIONAL_CHINESE = Locale.TAIWAN;
  static readonly JAPANESE = new Locale('ja');
  static readonly JAPAN = new Locale('ja', 'JP');
  static readonly KOREAN = new Locale('ko');
  static readonly KOREA = new Locale('ko', 'KR');
  static readonly GERMAN = new Locale('de');
  static readonly GERMANY = new Locale('de', 'DE');
  static readonly FRENCH = new Locale('fr');
  static readonly FRANCE = new Locale('fr', 'FR');
  static readonly ITALIAN = new Locale('it');
  static readonly ITALY = new Locale('it', 'IT');

  readonly language: string;
  readonly country: string;

  constructor(language: string, country?: string) {
    this.language = language.toLowerCase();
    this.country = country === undefined ? '' : country.toUpperCase();
  }

  static getDefault(): Locale {
    return chosen().locale;
  }

  static setDefault(locale: Locale): void {
    chosen().locale = nonNull(locale);
  }

  static forLanguageTag(tag: string): Locale {
    const [, language, country] = /^([a-z]{2})(?:-([a-z]{2}))?$/i.exec(nonNull(tag)) ?? [];
    if (!language) throw notSimulated(`Locale.forLanguageTag("${tag}")`);
    return new Locale(language, country);
  }

  getLanguage(): string {
    return this.language;
  }

  getCountry(): string {
    return this.country;
  }

  toLanguageTag(): string {
    return (this.language || 'und') + (this.country && `-${this.country}`);
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.toString() === this.toString();
  }

  hashCode(): number {
    return (Math.imul(hashCode(this.language), 31 ** 3) + Math.imul(hashCode(this.country), 31)) | 0;
  }

  toString(): string {
    return this.language + (this.country && `_${this.country}`);
  }
}

const chosen = perRun(() => ({ locale: Locale.US }));

export interface Separators {
  decimal: string;
  grouping: string;
}

export function separatorsOf(locale: Locale | null): Separators {
  const name = locale?.toString() ?? '';
  if (/^(|en(_US|_GB|_CA)?|(zh|ja|ko)(_..)?)$/.test(name)) return { decimal: '.', grouping: ',' };
  if (/^(de(_DE)?|it(_IT)?)$/.test(name)) return { decimal: ',', grouping: '.' };
  if (/^fr(_FR)?$/.test(name)) return { decimal: ',', grouping: '\u202f' };
  throw notSimulated(`Locale ${name}`);
}

define('java.util', { Locale });
