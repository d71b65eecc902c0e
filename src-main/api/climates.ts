export const climatesRouter = {};
