export const resultsRouter = {};
