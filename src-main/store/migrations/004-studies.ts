export const studiesSchema = ``;
