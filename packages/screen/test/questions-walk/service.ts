// Random flows whose questions change with earlier answers, the language and each deploy.

const KINDS = ["text", "number", "GBP", "JPY", "radios"];

/** A flow as data. It starts with a choice, so that every later node has an earlier answer to hang on. */
export function randomPlan(dice, hasNewCalls) {
  const types = [
    "plain",
    "shifting",
    "consent",
    "offer",
    "branch",
    "people",
    "people",
    ...(hasNewCalls ? ["dependent"] : []),
  ];
  const loops = hasNewCalls ? ["position", "position", "each", "pick"] : ["position"];
  const nodes = Array.from({ length: 1 + dice.below(3) }, (_, at) => ({
    name: `s${at + 1}`,
    type: dice.pick(types),
    loop: dice.pick(loops),
    kind: dice.below(KINDS.length),
    on: dice.below(at + 1),
  }));
  return { version: 0, nodes };
}

/** Most deploys only reword. Some give a question another kind. */
export function deployed(dice, { version, nodes }) {
  const changed = dice.chance(0.3) && dice.pick(nodes);
  return {
    version: version + 1,
    nodes: nodes.map((node) => (node === changed ? { ...node, kind: dice.below(KINDS.length) } : node)),
  };
}

/**
 * The app, on the build of the framework that is given. It describes each question that its flow reaches to
 * `services.reach`, apart from the framework, and puts the number that this gives on the question's control.
 */
export function serviceOn({ field, flow, ScreenApp }) {
  async function run(ask, { plan, reach }, lang) {
    const result = [];
    const question = async (within, prefix, name, about, options) => {
      const { kind = "text", words = "", choices } = about;
      const label = `${lang} v${plan.version} ${name} ${words}`;
      const earlier = JSON.stringify(
        result.filter(({ value }) => value).map(({ name, value }) => [name, value]),
      );
      const facts = { ...about, name: prefix + name, kind, label, earlier };
      const attributes = { "data-q": reach(facts) };
      const makers = {
        text: () => field.text(label, { attributes }),
        number: () => field.number(label, { attributes }),
        GBP: () => field.money(label, { currency: "GBP", attributes }),
        JPY: () => field.money(label, { currency: "JPY", attributes }),
        radios: () => field.radios(label, choices ?? ["1", "2", "3"], { attributes }),
        checkboxes: () => field.checkboxes(label, choices, { attributes }),
        checkbox: () => field.checkbox(label, { optional: true, attributes }),
        pick: () => field.pick(label, about.people, ({ name, tag }) => `${name} #${tag}`, { attributes }),
      };
      const value = await within(name, makers[kind](), options);
      result.push({ ...facts, value });
      return value;
    };
    const top = (name, about) => question(ask, "", name, about);

    const answers = [await top("s0", { kind: "radios" })];
    for (const { name, type, loop, kind, on } of plan.nodes) {
      const fact = String(answers[on]);
      const turn = Number.parseInt(fact, 10) % 3 || 0;
      let answer;
      if (type === "plain") answer = await top(name, { kind: KINDS[kind], words: fact });
      else if (type === "shifting") answer = await top(name, { kind: KINDS[(kind + turn) % KINDS.length] });
      else if (type === "consent") answer = await top(name, { kind: "checkbox", words: fact, fact });
      else if (type === "offer")
        answer = await top(name, { kind: "checkboxes", choices: ["1", "2", "3"].slice(turn % 2, 2 + turn) });
      else if (type === "branch") answer = await top(`${name}${turn === 1 ? "a" : "b"}`, {});
      else if (type === "dependent") {
        const pair = flow(async (inner) => {
          for (const part of "ab") answer = await question(inner, `${name}.`, part, { dependsOn: fact });
        });
        await ask(name, pair, { dependsOn: fact });
      } else {
        const person = { name: field.text("Name"), tag: field.text("Tag") };
        const people = await ask(name, field.list(`List ${name}`, person, { max: 3 }));
        result.push({ name, value: people });
        const aboutOne = ({ name, tag }) => ({ words: name, person: tag });
        if (loop === "pick")
          await top(`${name}p`, { kind: "pick", people, choices: people.map(({ tag }) => tag) });
        else if (loop === "each")
          await ask.each(`${name}e`, people, (inner, one) =>
            question(inner, `${name}e#${one.tag}.`, "pay", aboutOne(one)),
          );
        else for (const [at, one] of people.entries()) await top(`${name}n${at}`, aboutOne(one));
        answer = people[0].name;
      }
      answers.push(answer);
    }
    return result;
  }

  return class Service extends ScreenApp {
    mainFields() {
      return flow((ask) => run(ask, this.services, this.lang));
    }
    mainScreen() {
      return [this.ask(this.mainFields()), this.goToScreen("check", "Continue"), this.backButton("Back")];
    }
    async checkScreen() {
      this.services.result = await this.answers("main");
      return [await this.summary("main"), this.goToScreen("check", "Continue"), this.backButton("Back")];
    }
    trailer(name) {
      return this.goToScreen(name, "Language", {
        params: { lang: this.lang === "en" ? "de" : "en" },
        validate: false,
      });
    }
  };
}
