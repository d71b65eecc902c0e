export const materialsSchema = ``;
