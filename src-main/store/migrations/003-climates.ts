export const climatesSchema = ``;
