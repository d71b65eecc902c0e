export const materialsRouter = {};
