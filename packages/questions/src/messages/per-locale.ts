/** Works a fact out once for each locale, since making an `Intl` object is slow. */
export function perLocale<Key extends { readonly lang: string }, Fact>(
  find: (locale: Key) => Fact,
): (locale: Key) => Fact {
  const known = new WeakMap<Key, Fact>();
  return (locale) => {
    if (!known.has(locale)) known.set(locale, find(locale));
    return known.get(locale) as Fact;
  };
}
