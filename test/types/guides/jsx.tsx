import { field, heading, ScreenApp } from "screenapp";
import type { Content } from "screenapp/html";

function Card({ title, children }: { title: string; children: Content }) {
  return (
    <section class="card">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

async function Seats({ hall }: { hall: string }) {
  const seats = await Promise.resolve(hall === "Great hall" ? 200 : 40); // Your database goes here.
  return <p>It has {seats} seats.</p>;
}

export default class Halls extends ScreenApp {
  mainFields() {
    return { hall: field.radios("Which hall?", ["Small hall", "Great hall"]) };
  }

  mainScreen() {
    return (
      <>
        {heading("Hire a hall")}
        {this.ask(this.mainFields())}
        {this.goToScreen("hall", "Continue")}
      </>
    );
  }

  async hallScreen() {
    const { hall } = await this.answers("main");
    return (
      <Card title={hall}>
        <Seats hall={hall} />
        {this.backButton()}
      </Card>
    );
  }
}
