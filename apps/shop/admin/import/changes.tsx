import type { Content } from "screenapp/html";
import type { Imported } from "../../data/import-products.ts";
import type { ProductDetails } from "../../data/products.ts";
import { SIZES } from "../../data/range.ts";
import { euros } from "../../look/wording.ts";

const inWords = ({
  name,
  description,
  priceCents,
  sizes,
  colours,
}: ProductDetails): Record<string, string> => ({
  Name: name,
  Description: description,
  Price: euros(priceCents),
  Sizes: SIZES.filter((size) => sizes.includes(size)).join(", "),
  Colours: colours.toSorted().join(", "),
});

/** What a row changes. For a new product that is everything. */
export function changesOf({ before, details }: Imported): { label: string; was?: string; text: string }[] {
  const old = before && inWords(before);
  return Object.entries(inWords(details))
    .map(([label, text]) => ({ label, was: old?.[label], text }))
    .filter(({ label, was, text }) => was !== text && (before || label !== "Name"));
}

export function Changes({ title, products }: { title: string; products: Imported[] }): Content {
  if (products.length === 0) return undefined;
  return (
    <>
      <h2 class="h4">{title}</h2>
      <ul class="list-group mb-4">
        {products.map((product) => (
          <li class="list-group-item text-break">
            <strong>{(product.before ?? product.details).name}</strong>
            {changesOf(product).map(({ label, was, text }) => (
              <div class="lines">
                {label}:{" "}
                {was !== undefined && (
                  <>
                    from <del>{was}</del> to{" "}
                  </>
                )}
                {text}
              </div>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}
