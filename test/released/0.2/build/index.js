import { S as flow, g as field } from "./src-D2X7k7L1.js";
import { a as withProgress, i as heading, n as INSPECT, r as whenIdle, t as ScreenApp } from "./src-CxcBSlgQ.js";
export { INSPECT, ScreenApp, field, flow, heading, whenIdle, withProgress };
