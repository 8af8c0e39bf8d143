export { type ExploreOptions, explore } from "./explorer/explore.ts";
export type { Fault, Place, Report, Route } from "./explorer/report.ts";
export { type StoreContractOptions, storeContract } from "./store-contract.ts";
export { type UploadStoreContractOptions, uploadStoreContract } from "./upload-store-contract.ts";
export type { VisitOptions } from "./visitor/browser.ts";
export type { Within } from "./visitor/lookup.ts";
export type { Page } from "./visitor/page.ts";
export { visit } from "./visitor/visit.ts";
