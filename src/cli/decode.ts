/** Bytes as text: by their byte-order mark, else their XML declaration, else as UTF-8. */
export { default as decode } from 'xml-buffer-tostring';
