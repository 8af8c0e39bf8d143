export type MessageValues = Readonly<Record<string, string | number>>;

const PLACEHOLDER = /\{(\w+)(?:,\s*plural,((?:\s*=?\w+\s*\{[^{}]*\})+)\s*)?\}/g;
const FORM = /(=?\w+)\s*\{([^{}]*)\}/g;

const rulesByLanguage = new Map<string, Intl.PluralRules>();

/**
 * Fills in `{name}`, and `{count, plural, one {# file} other {# files}}` as ICU MessageFormat writes it.
 * `language` is the template's own, which is not the page's where a message has no translation.
 */
export function fillIn(
  template: string,
  values: MessageValues,
  language: string,
  write: (value: number) => string,
): string {
  return template.replace(PLACEHOLDER, (whole, name: string, forms: string | undefined) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined) return whole;
    const text = typeof value === "number" ? write(value) : value;
    if (forms === undefined) return text;
    const byCategory = new Map([...forms.matchAll(FORM)].map(([, category, form]) => [category, form]));
    const form =
      byCategory.get(`=${value}`) ??
      byCategory.get(categoryOf(Number(value), language)) ??
      byCategory.get("other");
    return form?.replaceAll("#", () => text) ?? whole;
  });
}

function categoryOf(count: number, language: string): string {
  let rules = rulesByLanguage.get(language);
  if (!rules) {
    rules = new Intl.PluralRules(language);
    // The language may be a visitor's input, so only those that exist are remembered.
    if (rules.resolvedOptions().locale === language) rulesByLanguage.set(language, rules);
  }
  return rules.select(count);
}
