/** Says what is wrong with a file or a cell, in words for the person who saved it. */
export class Unreadable extends Error {}
