/** The compiled kernel in base64. The build makes it from the sources in `kernel/`. */
declare module 'virtual:dewline-detail-kernel' {
  const base64: string;
  export default base64;
}
