import { createHash } from "node:crypto";
import { field, heading, type LongWork, withProgress } from "screenapp";
import type { Content } from "screenapp/html";
import { importProducts } from "../../data/import-products.ts";
import { productsByName } from "../../data/products.ts";
import { COLOURS, SIZES } from "../../data/range.ts";
import { count } from "../../look/wording.ts";
import { PLACE } from "../office.tsx";
import { Stock } from "../stock.tsx";
import { Changes, changesOf } from "./changes.tsx";
import { CHARSETS } from "./decode.ts";
import { readProductList } from "./product-list.ts";
import { Unreadable } from "./unreadable.ts";

const EXAMPLE = `Name,Description,Price,Sizes,Colours
Skipping rope,Three metres long.,12.50,One size,"Red, Blue"`;

/** Adding and changing many products at once, from a spreadsheet. */
export abstract class Import extends Stock {
  importFields() {
    return {
      list: field.file("CSV file", { hint: "Up to 2 MB", max: 2_000_000 }),
      charset: field.select("Character set", CHARSETS, {
        optional: true,
        hint: "Only for a file that is not CSV UTF-8",
      }),
    };
  }

  importScreen(): Content {
    return (
      <>
        {heading("Import products")}
        <p>
          Save a sheet with these columns as CSV. A row changes the product of the same name, or adds a new
          one. You see the changes before they are made.
        </p>
        <pre class="bg-body-tertiary border rounded p-3 lines">{EXAMPLE}</pre>
        <dl>
          <dt>Sizes</dt>
          <dd>{SIZES.join(", ")}</dd>
          <dt>Colours</dt>
          <dd>{Object.keys(COLOURS).join(", ")}</dd>
        </dl>
        {this.ask(this.importFields())}
        {this.goToScreen("preview", "Show the changes")}
        {this.cancelButton()}
      </>
    );
  }

  async previewScreen(): Promise<Content | Response> {
    const plan = await this.#plan();
    if (plan instanceof Response) return plan;
    const { added, changed, same, ignored, digest } = plan;
    return (
      <>
        {heading("Check the changes")}
        <p>
          {count(added.length, "product")} will be added, {changed.length} changed and {same} left as before.
        </p>
        {ignored.length > 0 && (
          <>
            <h2 class="h4">Not imported</h2>
            <ul>
              {ignored.map((each) => (
                <li>{each}</li>
              ))}
            </ul>
          </>
        )}
        <Changes title="Changed" products={changed} />
        <Changes title="New" products={added} />
        {added.length + changed.length > 0 && this.goToScreen("importList", "Import", { params: { digest } })}
        {this.backButton()}
        {this.cancelButton()}
      </>
    );
  }

  async importListAction(): Promise<Response | LongWork> {
    const plan = await this.#plan();
    if (plan instanceof Response) return plan;
    const { added, changed, digest } = plan;
    if (digest !== this.param("digest")) {
      const errors = {
        digest: "Products have changed since that list, so nothing was imported. Check it again",
      };
      return this.redirectToScreen("preview", {}, { errors });
    }
    return withProgress(`Importing ${count(added.length + changed.length, "product")}`, async (report) => {
      await importProducts(this.db, [...changed, ...added], report);
      const advice = added.length > 0 ? " New products have no stock until you book it in." : "";
      this.flash(`${count(added.length, "product")} added, and ${changed.length} changed.${advice}`);
      return this.redirectToScreen("main", {}, PLACE);
    });
  }

  /** What the file would do now, or a redirect that says why it cannot be read. `digest` stands for the changes. */
  async #plan() {
    const { list, charset } = await this.answers("import");
    try {
      const bytes = new Uint8Array(await list.arrayBuffer());
      const { products, ignored } = readProductList(bytes, await productsByName(this.db), charset);
      const added = products.filter(({ before }) => !before);
      const changed = products.filter((product) => product.before && changesOf(product).length > 0);
      const digest = createHash("sha256")
        .update(JSON.stringify(products.map(changesOf)))
        .digest("base64url");
      return { added, changed, same: products.length - added.length - changed.length, ignored, digest };
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return this.redirectToScreen("import", {}, { errors: { list: error.message } });
    }
  }
}
