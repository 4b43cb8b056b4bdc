// Every locale and currency that the runtime has data for. Intl lists neither, so they are probed.

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyz');
const longer = (stems: string[]): string[] => stems.flatMap((stem) => LETTERS.map((l) => stem + l));
const TWO_LETTERS = longer(LETTERS);
const THREE_LETTERS = longer(TWO_LETTERS);
const SCRIPTS = 'Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Mong Nkoo Olck Orya Telu Tfng Vaii';
const WORLD_REGIONS = ['001', '150', '419'];

function named(type: 'region' | 'currency', codes: string[]): string[] {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' });
  return codes.map((code) => code.toUpperCase()).filter((code) => names.of(code));
}

function withVariants(stems: string[], subtags: string[]): string[] {
  const variants = stems.flatMap((stem) => subtags.map((subtag) => `${stem}-${subtag}`));
  const hasData = (tag: string): boolean =>
    new Intl.NumberFormat(tag).resolvedOptions().locale === tag;
  return [...stems, ...variants.filter(hasData)];
}

export function allLocales(): string[] {
  const supported = Intl.NumberFormat.supportedLocalesOf([...TWO_LETTERS, ...THREE_LETTERS]);
  const languages = [...new Set(supported.map((tag) => tag.split('-')[0]))];
  const regions = named('region', [...TWO_LETTERS, ...WORLD_REGIONS]);
  return withVariants(withVariants(languages, SCRIPTS.split(' ')), regions);
}

export const allCurrencies = (): string[] => named('currency', THREE_LETTERS);

export function symbolOf(locale: string, currency: string, isNarrow = false): string {
  const currencyDisplay = isNarrow ? 'narrowSymbol' : 'symbol';
  const format = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay });
  return format.formatToParts(1).find(({ type }) => type === 'currency')?.value ?? currency;
}
