export const validationRouter = {};
