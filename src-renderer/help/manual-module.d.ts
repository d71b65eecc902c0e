/** Made from docs/*.md by .config/manual-plugin.ts. */
declare module 'virtual:dewline-manual' {
  const pages: import('./manual.ts').ManualPage[];
  export default pages;
}
