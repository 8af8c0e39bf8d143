/** @jsxImportSource hono/jsx */
import type { Child, FC } from "hono/jsx";
import { type Page, ScreenApp } from "screenapp";

const Layout: FC<{ head: Child; children: Child }> = ({ head, children }) => (
  <html lang="en">
    <head>{head}</head>
    <body>
      <header>Aber Halls</header>
      {children}
    </body>
  </html>
);

export default class Site extends ScreenApp {
  frame(_name: string, _title: string, { head, body }: Page) {
    return <Layout head={head as Child}>{body as Child}</Layout>;
  }
}
