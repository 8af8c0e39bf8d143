import { field, heading, type LongWork, withProgress } from "screenapp";
import type { Content } from "screenapp/html";
import { idsByName, importProducts } from "../../data/import-products.ts";
import { COLOURS, SIZES } from "../../data/range.ts";
import { FRESH } from "../../look/layout.ts";
import { count } from "../../look/wording.ts";
import { Stock } from "../stock.tsx";
import { readProductList } from "./product-list.ts";
import { Unreadable } from "./sheet.ts";

const EXAMPLE = `Name,Description,Price,Sizes,Colours
Skipping rope,Three metres long.,12.50,One size,"Red, Blue"`;

/** Adding and changing many products at once, from a spreadsheet. */
export abstract class Import extends Stock {
  importFields() {
    return { list: field.file("CSV file", { hint: "Up to 2 MB", max: 2_000_000 }) };
  }

  importScreen(): Content {
    return (
      <>
        {heading("Import products")}
        <p>
          Save a sheet with these columns as CSV. A row changes the product of the same name, or adds a new
          one. If any row is bad, nothing is imported.
        </p>
        <pre class="bg-body-tertiary border rounded p-3 lines">{EXAMPLE}</pre>
        <dl>
          <dt>Sizes</dt>
          <dd>{SIZES.join(", ")}</dd>
          <dt>Colours</dt>
          <dd>{Object.keys(COLOURS).join(", ")}</dd>
        </dl>
        {this.ask(this.importFields())}
        {this.goToScreen("importList", "Import")}
        {this.goToScreen("main", "Cancel", FRESH)}
      </>
    );
  }

  async importListAction(): Promise<Response | LongWork> {
    const { list } = await this.answers("import");
    try {
      const products = readProductList(new Uint8Array(await list.arrayBuffer()), await idsByName(this.db));
      return withProgress(`Importing ${count(products.length, "product")}`, async (report) => {
        const added = await importProducts(this.db, products, report);
        const advice = added > 0 ? " New products have no stock until you book it in." : "";
        this.flash(`${count(added, "product")} added, and ${products.length - added} updated.${advice}`);
        return this.redirectToScreen("main");
      });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      return this.redirectToScreen("import", {}, { ...FRESH, errors: { list: error.message } });
    }
  }
}
