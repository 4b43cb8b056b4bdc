// What a user's values look like before anything is known of them.

/** An object of which nothing is known. Reading any property may throw. */
export type Subject = Readonly<Record<PropertyKey, unknown>>;

export type Method = (this: unknown, ...args: unknown[]) => unknown;
