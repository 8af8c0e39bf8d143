import { dataTable, editing, field, heading } from "screenapp";
import type { Content } from "screenapp/html";
import { PICTURE_TYPES, readPicture } from "../data/picture-formats.ts";
import { deleteProduct, LIMITS, listProducts, type Product } from "../data/products.ts";
import { COLOURS, SIZES } from "../data/range.ts";
import { saveProduct } from "../data/save-product.ts";
import { withStock } from "../data/stock.ts";
import { count, euros } from "../look/wording.ts";
import { AS_BUTTON } from "./components.tsx";
import { Import } from "./import/import.tsx";
import { PLACE } from "./office.tsx";
import { priceField } from "./price.ts";

const REFUSALS = {
  nameTaken: { name: "Another product has this name" },
  changed: { id: "Someone has just changed this product, so nothing was saved. Save again" },
};

/** Listing, adding, editing and deleting products. */
export abstract class Products extends Import {
  override async mainScreen(): Promise<Content> {
    const table = await dataTable(this, {
      load: async (query) => {
        const { rows, total } = await listProducts(this.db, query);
        return { rows: await withStock(this.db, rows), total };
      },
      columns: {
        name: {
          label: "Name",
          sortable: true,
          cell: (product) => (
            <div class="d-flex align-items-center gap-3">
              <span class="d-none d-sm-block">{this.picture(product)}</span>
              {product.name}
            </div>
          ),
        },
        price: { label: "Price", sortable: true, cell: (product) => euros(product.priceCents) },
        stock: { label: "Stock" },
        actions: { label: "Actions", cell: (product) => this.#links(product) },
      },
    });
    const all = await listProducts(this.db, { limit: 0 });
    return (
      <>
        {heading("Products", { caption: `${count(all.total, "product")} in the shop` })}
        <p class="d-flex align-items-center gap-3">
          {this.linkToScreen("edit", "Add a product", {}, { ...PLACE, attributes: AS_BUTTON })}
          {this.linkToScreen("import", "Import from CSV", {}, PLACE)}
        </p>
        {table}
      </>
    );
  }

  async editFields() {
    const product = await this.product();
    const fields = {
      name: field.text("Name", { max: LIMITS.name }),
      description: field.textarea("Description", { max: LIMITS.description }),
      priceCents: priceField("Price in euros", { attributes: { inputmode: "decimal" } }),
      sizes: field.checkboxes("Sizes", SIZES),
      colours: field.checkboxes("Colours", Object.keys(COLOURS)),
      upload: field.file("Picture", {
        optional: true,
        hint: "PNG, JPEG, GIF or WebP, up to 2 MB",
        accept: PICTURE_TYPES,
        max: 2_000_000,
      }),
      removePicture:
        !!product?.pictureHash && field.checkbox("Remove the present picture", { optional: true }),
    };
    return product ? editing(product.id, product, fields) : fields;
  }

  /** Without an `id`, it adds a product. */
  async editScreen(): Promise<Content | Response> {
    const product = await this.product();
    if (!product && this.param("id") !== undefined) return this.notFound();
    return (
      <>
        {heading(product ? `Edit ${product.name}` : "Add a product")}
        {product && <p>{this.picture(product)}</p>}
        {this.ask(await this.editFields())}
        {this.goToScreen("save", "Save", { final: !product })}
        {this.cancelButton()}
      </>
    );
  }

  async saveAction(): Promise<Response> {
    const before = await this.product();
    if (!before && this.param("id") !== undefined) return this.gone("Nothing was saved");
    const { upload, removePicture, ...details } = await this.answers("edit");
    const picture = upload ? await readPicture(upload) : removePicture ? null : undefined;
    if (typeof picture === "string")
      return this.redirectToScreen("edit", {}, { errors: { upload: picture } });

    const saved = await saveProduct(this.db, before, details, picture);
    if (typeof saved === "string") return this.redirectToScreen("edit", {}, { errors: REFUSALS[saved] });
    this.flash(`${details.name} has been ${before ? "saved" : "added. Now book in its stock"}.`);
    return before ? this.redirectToScreen("main", {}, PLACE) : this.redirectToScreen("stock", saved, PLACE);
  }

  async confirmDeleteScreen(): Promise<Content | Response> {
    const product = await this.product();
    if (!product) return this.notFound();
    return (
      <>
        {heading(`Delete ${product.name}?`)}
        <p>Its stock and its picture go with it, and this cannot be undone. Past orders stay as they are.</p>
        {this.goToScreen("delete", "Delete", { attributes: { class: "btn-danger" } })}
        {this.cancelButton("Keep it")}
      </>
    );
  }

  async deleteAction(): Promise<Response> {
    const product = await this.product();
    if (product) await deleteProduct(this.db, product.id);
    this.flash(`${product?.name ?? "The product"} has been deleted.`);
    return this.redirectToScreen("main", {}, PLACE);
  }

  #links({ id, name }: Product): Content {
    const link = (to: "edit" | "stock" | "confirmDelete", title: string): Content => (
      <a href={this.urlToScreen(to, title, { id }, PLACE)}>
        {title}
        <span class="visually-hidden"> {name}</span>
      </a>
    );
    return (
      <div class="d-flex flex-wrap column-gap-3 row-gap-1">
        {link("edit", "Edit")}
        {link("stock", "Stock")}
        {link("confirmDelete", "Delete")}
      </div>
    );
  }
}
