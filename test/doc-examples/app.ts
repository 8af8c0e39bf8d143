// The app that `this` stands for in an example.
import { field, flow, ScreenApp } from "screenapp";
import type { Content } from "screenapp/html";

export interface Product {
  id: string;
  name: string;
  price: number;
  stock: number;
}

interface Services {
  products: { find(id: string | undefined): Promise<Product> };
  accounts: { verify(user: string, password: string): Promise<boolean> };
}

export const apply = flow(async (ask) => ({ zone: await ask("zone", field.text("Zone")) }));

type Screen = () => Content;
type Action = () => Response;

/** An example that is a method is added to this class. */
export class App extends ScreenApp<{ services: Services }> {
  declare applyScreen: Screen;
  declare cardScreen: Screen;
  declare checkScreen: Screen;
  declare closedScreen: Screen;
  declare deliveryScreen: Screen;
  declare doneScreen: Screen;
  declare helpScreen: Screen;
  declare joinScreen: Screen;
  declare ordersScreen: Screen;
  declare paidScreen: Screen;
  declare productScreen: Screen;
  declare productsScreen: Screen;
  declare searchScreen: Screen;
  declare pictureData: () => Response;
  declare orderAction: Action;
  declare payAction: Action;
  declare removeAction: Action;

  applyFields = () => apply;
  deliveryFields = () => ({ street: field.text("Street") });
  joinFields = () => ({ email: field.email("Email") });
  vehicleFields = () => ({ plate: field.text("Plate") });
}

/** Any other example runs within a method of this one. `App` leaves `mainFields` for examples to define. */
export class AppWithForm extends App {
  mainFields = () => ({ name: field.text("Your name"), seats: field.number("Seats") });
}

export class Shop extends ScreenApp {}
