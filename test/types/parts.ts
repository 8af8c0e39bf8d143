import { type Address, type Answers, dataTable, field, ScreenApp } from "screenapp";
import { expectTypeOf } from "vitest";

const fields = {
  pets: field.yesNo("Any pets?", { summaryLabel: "Pets", before: "We ask everyone." }),
  kinds: field.checkboxes("Which?", ["cat", { value: "none", label: "None", exclusive: true }]),
  home: field.address("Home", { country: "GB", default: { town: "Aber" } }),
  work: field.address("Work", { country: "GB", optional: true }),
  school: field.search("School", {
    find: async (text) => [text],
    get: (id) => (id ? { value: id, label: id } : null),
  }),
};

expectTypeOf<Answers<typeof fields>>().toEqualTypeOf<{
  pets: boolean;
  kinds: ("cat" | "none")[];
  home: Address;
  work: Address | undefined;
  school: string;
}>();

// @ts-expect-error An address needs its country.
field.address("Home", {});
// @ts-expect-error A search cannot be private.
field.search("School", { find: () => [], get: () => undefined, private: true });

export class Office extends ScreenApp<{ services: { rows: { id: number; name: string }[] } }> {
  mainScreen() {
    return dataTable(this, {
      load: async ({ offset, limit }) => ({
        rows: this.services.rows.slice(offset, offset + limit),
        total: 1,
      }),
      columns: {
        name: { label: "Name", sortable: true, cell: ({ name }) => name.toUpperCase() },
        id: { label: "Id" },
      },
      tick: ({ id }) => id,
      sort: "-name",
    });
  }

  sortedScreen() {
    return dataTable(this, {
      load: ({ sort }) => {
        expectTypeOf(sort).toEqualTypeOf<"name" | "id">();
        return { rows: this.services.rows, total: 1 };
      },
      columns: { name: { label: "Name", cell: ({ name }) => name }, id: { label: "Id" } },
      // @ts-expect-error It is no column.
      sort: "height",
    });
  }
}
