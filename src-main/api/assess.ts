export const assessRouter = {};
