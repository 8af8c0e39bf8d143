import { createHash } from "node:crypto";

export const digest = (purpose: string, text: string): Buffer =>
  createHash("sha256").update(`${purpose}\n`).update(text).digest();
