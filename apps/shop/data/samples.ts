import { addProduct } from "./products.ts";
import { CLOTHES, ONE_SIZE, SHOES } from "./range.ts";
import type { Database } from "./tables.ts";

// biome-ignore format: a table
const SAMPLES: [id: string, name: string, priceCents: number, sizes: string[], colours: string[], description: string][] = [
  ["shoe", "Fell running shoe", 11900, SHOES, ["Red", "Teal", "Slate"], "A light shoe with deep lugs for wet grass and loose rock. It drains fast, and dries by morning."],
  ["jersey", "Club jersey", 3990, CLOTHES, ["Blue", "Red", "Green"], "A quick-drying shirt for football, running or the gym, with flat seams that do not rub."],
  ["basketball", "Basketball", 3450, ONE_SIZE, ["Orange", "Teal"], "A full-size ball with a pebbled cover that keeps its grip on asphalt."],
  ["helmet", "Cycling helmet", 7400, ["S", "M", "L"], ["Teal", "Yellow", "Slate"], "Wide vents for long climbs, and a dial at the back that you can turn with one hand."],
  ["backpack", "Day pack", 6490, ONE_SIZE, ["Green", "Orange", "Blue"], "Twenty-two litres for a day of hiking: a jacket, lunch, a map, and room to spare."],
  ["bottle", "Insulated bottle", 2400, ONE_SIZE, ["Plum", "Teal", "Orange"], "Double-walled steel that holds 750 ml. Tea stays hot on the hill, and water cold on the court."],
  ["racket", "Tennis racket", 13900, ONE_SIZE, ["Blue", "Red"], "A forgiving graphite frame of 285 g, strung and ready to play."],
  ["cap", "Five-panel cap", 1990, ONE_SIZE, ["Yellow", "Blue", "Plum"], "A running cap with a soft peak. It folds into a pocket and springs back."],
  ["kettlebell", "Kettlebell", 4200, ONE_SIZE, ["Slate", "Red"], "Twelve kilos of cast iron for the gym or the garden, with a smooth handle that fits both hands."],
  ["mat", "Yoga mat", 4490, ONE_SIZE, ["Plum", "Green"], "Five millimetres of natural rubber that lies flat at once and stays where you put it."],
  ["shorts", "Training shorts", 2790, CLOTHES, ["Teal", "Slate", "Red"], "Loose, light shorts for running and the gym, with a zipped pocket for a key."],
  ["paddle", "Table tennis bat", 2950, ONE_SIZE, ["Red", "Blue"], "Five plies of wood and a tacky rubber, for players who are learning to spin the ball."],
];

export async function addSamples(tx: Database): Promise<void> {
  for (const [id, name, priceCents, sizes, colours, description] of SAMPLES)
    await addProduct(tx, { name, priceCents, sizes, colours, description }, id, id);
  await tx.updateTable("shopStock").set({ quantity: 25 }).execute();
}
