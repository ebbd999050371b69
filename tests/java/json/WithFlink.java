import java.util.concurrent.Callable;
import java.util.*;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.annotation.JsonProperty;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.core.JsonProcessingException;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.core.type.TypeReference;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.*;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.node.ObjectNode;

public class WithFlink {
    public static class Click { @JsonProperty("user_id") public String user = "😀"; }

    public class Within { public int n; }
    static void show(Callable<Object> work) {
        try {
            System.out.println(work.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        ObjectMapper mapper = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        Tuple2<String, Long> pair = Tuple2.of("a", 1L);
        show(() -> mapper.writeValueAsString(pair) + new com.google.gson.Gson().toJson(pair) + com.alibaba.fastjson.JSON.toJSONString(pair));
        show(() -> mapper.readValue("{\"f0\":\"b\",\"f1\":2}", new TypeReference<Tuple2<String, Long>>() {}).f1 + 1);
        show(() -> mapper.readValue("{\"user_id\":\"张三\",\"x\":1}".getBytes("UTF-8"), Click.class).user);
        show(() -> new String(mapper.writeValueAsBytes(new Click()), "UTF-8"));
        ObjectNode node = (ObjectNode) mapper.readValue("{\"a\":[1,2]}", JsonNode.class);
        for (JsonNode item : node.get("a")) System.out.println(item.asLong());
        List<Click> clicks = mapper.readValue("[{}]", new TypeReference<List<Click>>() {});
        show(() -> clicks.get(0).user);
        for (String text : new String[] {"{", "[]"})
            try {
                mapper.readValue(text, Click.class);
            } catch (JsonProcessingException e) {
                System.out.println(e.getClass().getSimpleName());
            }
        show(() -> new com.fasterxml.jackson.databind.ObjectMapper().readValue("{}", Within.class));
        show(() -> new com.google.gson.Gson().fromJson("{\"n\":2}", Within.class).n);
    }
}
