/** Each entry is `lazyTask(async () => (await import('…')).work)`. */
export const methodTasks = {};
