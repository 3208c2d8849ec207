declare module 'virtual:starter-module' {
  /** The one-file page has none. */
  const url: string | undefined;
  export default url;
}
