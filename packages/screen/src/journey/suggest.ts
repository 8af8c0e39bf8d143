export { suggest } from "@screenapp/stores";
