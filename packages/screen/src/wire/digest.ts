import { hash } from "node:crypto";

export const digest = (purpose: string, text: string): Buffer =>
  hash("sha256", `${purpose}\n${text}`, "buffer");
