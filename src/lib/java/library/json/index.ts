import './fastjson/fastjson';
import './gson/gson';

export { jacksonRead, jacksonWrite, ObjectMapper } from './jackson/mapper';
export { JsonNode } from './jackson/node';
export { ArrayNode, ObjectNode } from './jackson/nodes';
