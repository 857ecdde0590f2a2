declare module 'xml-buffer-tostring' {
  export default function bufferToString(bytes: Buffer): string;
}
