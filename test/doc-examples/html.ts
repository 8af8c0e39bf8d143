import type { Content } from "screenapp/html";

export declare const name: string, note: string, log: string;
export declare const content: Content, controls: Content, photo: Content, rows: Content;
export declare const save: Content, cancel: Content;
export declare const halls: { name: string }[];
export declare function countStock(): Promise<number>;
