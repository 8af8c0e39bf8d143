import { field, heading } from "screenapp";
import type { Content } from "screenapp/html";
import { PICTURE_TYPES, readPicture, savePicture } from "../data/pictures.ts";
import { deleteProduct, LIMITS, type Product, saveProduct, searchProducts } from "../data/products.ts";
import { COLOURS, SIZES } from "../data/range.ts";
import { FRESH } from "../look/layout.ts";
import { count, euros } from "../look/wording.ts";
import { AS_BUTTON, Pager, Row, Toolbar } from "./components.tsx";
import { Import } from "./import/import.tsx";

/** Listing, adding, editing and deleting products. */
export abstract class Products extends Import {
  override async mainScreen(): Promise<Content> {
    const products = await searchProducts(this.db, { page: this.param("page"), size: 25 });
    return (
      <>
        {heading("Products")}
        <Toolbar summary={count(products.total, "product")}>
          <div class="d-flex align-items-center gap-3">
            {this.linkToScreen("import", "Import from CSV", {}, FRESH)}
            {this.linkToScreen("edit", "Add a product", {}, { ...FRESH, attributes: AS_BUTTON })}
          </div>
        </Toolbar>
        <ul class="list-group">{products.items.map((product) => this.#row(product))}</ul>
        <Pager of={products} urlOf={(page) => this.urlToScreen("main", "Products", { page }, FRESH)} />
      </>
    );
  }

  async editFields() {
    const product = await this.product();
    return {
      name: field.text("Name", { max: LIMITS.name, default: product?.name }),
      description: field.textarea("Description", { max: LIMITS.description, default: product?.description }),
      price: field.money("Price in euros", {
        currency: "EUR",
        ...LIMITS.priceCents,
        default: product?.priceCents,
      }),
      sizes: field.checkboxes("Sizes", SIZES, { default: product?.sizes }),
      colours: field.checkboxes("Colours", Object.keys(COLOURS), { default: product?.colours }),
      upload: field.file("Picture", {
        optional: true,
        hint: "PNG, JPEG, GIF or WebP, up to 2 MB",
        accept: PICTURE_TYPES,
        max: 2_000_000,
        check: async (file) =>
          (await readPicture(file)) !== undefined || "That file is not a PNG, JPEG, GIF or WebP picture",
      }),
    };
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
        {this.goToScreen("main", "Cancel", FRESH)}
      </>
    );
  }

  async saveAction(): Promise<Response> {
    const { price, upload, ...rest } = await this.answers("edit");
    const details = { ...rest, priceCents: price };
    const picture = upload && (await readPicture(upload));
    const known = this.param("id");

    const added = await this.db.transaction().execute(async (tx) => {
      const id = await saveProduct(tx, known, details);
      if (picture) await savePicture(tx, id, picture);
      return id === known ? undefined : id;
    });
    this.flash(`${details.name} has been ${added ? "added. Now book in its stock" : "saved"}.`);
    return added ? this.redirectToScreen("stock", { id: added }) : this.redirectToScreen("main");
  }

  async confirmDeleteScreen(): Promise<Content | Response> {
    const product = await this.product();
    if (!product) return this.notFound();
    return (
      <>
        {heading(`Delete ${product.name}?`)}
        <p>Its stock and its picture go with it, and this cannot be undone. Past orders stay as they are.</p>
        {this.goToScreen("delete", "Delete", { attributes: { class: "btn-danger" } })}
        {this.goToScreen("main", "Keep it", FRESH)}
      </>
    );
  }

  async deleteAction(): Promise<Response> {
    const product = await this.product();
    if (product) await deleteProduct(this.db, product.id);
    this.flash(`${product?.name ?? "The product"} has been deleted.`);
    return this.redirectToScreen("main");
  }

  #row(product: Product): Content {
    const { id, name, priceCents } = product;
    const link = (to: "edit" | "stock" | "confirmDelete", title: string): Content => (
      <a href={this.urlToScreen(to, title, { id }, FRESH)}>
        {title}
        <span class="visually-hidden"> {name}</span>
      </a>
    );
    return (
      <Row>
        {this.picture(product)}
        <div class="me-auto">
          <strong>{name}</strong>
          <div class="text-body-secondary">{euros(priceCents)}</div>
        </div>
        <div class="d-flex gap-3">
          {link("edit", "Edit")}
          {link("stock", "Stock")}
          {link("confirmDelete", "Delete")}
        </div>
      </Row>
    );
  }
}
