import './data-streams';
import './encodings';

export { ByteBuffer } from './byte-buffer';
export { ByteArrayInputStream, ByteArrayOutputStream, InputStream, OutputStream } from './byte-streams';
export { Reader, Writer } from './characters';
export { byteArray, Charset, decode, encode, StandardCharsets } from './charset';
export { File, Path, URI } from './files';
export { PrintStream } from './printing';
