import './fastjson/fastjson';
import './gson/gson';

export { jacksonRead, jacksonWrite, ObjectMapper } from './jackson/mapper';
export { ArrayNode, JsonNode, ObjectNode } from './jackson/nodes';
