export const studiesRouter = {};
