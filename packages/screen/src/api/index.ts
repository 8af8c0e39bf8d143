export { type FlowApiOptions, flowApi, type Submitted } from "./flow-api.ts";
