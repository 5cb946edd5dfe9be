// A module whose namespace is used as data.
export const host = 'localhost';
export const retry = { times: 3, delay: 100 };
