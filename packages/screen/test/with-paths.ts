// The setup of the project "paths": an app that does not choose its URLs gets paths.
import { ScreenApp } from "screenapp";
import { afterAll, beforeEach } from "vitest";

const { app } = ScreenApp;
ScreenApp.app = function (options) {
  return app.call(this, { urls: "paths", ...options });
};
// This runs again before each file, and the files share one ScreenApp.
afterAll(() => {
  ScreenApp.app = app;
});

beforeEach(({ task, skip }) =>
  skip(
    task.name === "sets a cookie that suits https behind a proxy that ends TLS",
    "It expects a location of the form ?…, and hosts.test.ts has its twin for paths.",
  ),
);
