import type { Address, Ask, Choice, Field, Flow } from "screenapp";

export declare const ask: Ask;
export declare const name: Field<string>, born: Field<string>;
export declare const contact: { email: Field<string> };
export declare const address: Flow<Address>;
export declare function askAll(ask: Ask): Promise<string>;
export declare const people: { name: string }[], branches: { id: string; name: string }[];
export declare const schools: {
  matching(text: string): Promise<Choice[]>;
  byId(id: string): Promise<Choice | undefined>;
};
