declare module 'virtual:sandbox-worker' {
  const source: string;
  export default source;
}

declare module 'virtual:java-sandbox-worker' {
  const source: string;
  export default source;
}

declare module 'virtual:java-manifest' {
  const manifest: ReturnType<typeof import('../../java/manifest').describeLibrary>;
  export default manifest;
}
