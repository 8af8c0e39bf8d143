export { installed, startPostgres } from "../../../../../../../packages/stores/test/servers.ts";
