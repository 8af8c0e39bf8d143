import type { Awaitable } from "@screenapp/html/internal";
import type { Content } from "screenapp/html";
import type { PageHooks } from "../page/frame.ts";

/** The methods of an app that belong to no one screen. */
export interface Hooks extends PageHooks {
  application(name: string, title: string): Awaitable<string>;
  // biome-ignore lint/suspicious/noConfusingVoidType: an override need not return anything
  onError(error: unknown): Awaitable<Content | Response | void>;
  checkAuthUser?(user: string, password: string): unknown;
}

/** The methods by which an app decides who may pass. */
export interface Guards {
  checkAuthIp?(address: string): unknown;
  isPublic(name: string): unknown;
  before(name: string, title: string): unknown;
}

export type App = Hooks & Guards;
