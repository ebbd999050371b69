import java.util.concurrent.Callable;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.*;
import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.*;
import com.fasterxml.jackson.databind.node.*;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;

public class Jackson {
    public enum Color { RED, GREEN }

    public static class Inner { public int n = 1; }

    public static class Box<T> { public T item; public List<T> more; }

    public static class Bean {
        public String s; public int i = 7; public Long l; public double d; public boolean b; public BigDecimal m; public Color c; public Date t;
        public List<Integer> list; public Inner in; public Object o; public Map<String, Long> map; public long[] array;

        public String toString() {
            return Arrays.asList(s, i, l, d, b, m, c, t, list, in == null ? null : in.n, o, map, Arrays.toString(array)).toString().replace("null, ", "");
        }
    }

    public static class Accessors extends Inner {
        private String zeta = "z"; public String alpha; private int hidden = 3; public transient int skipped = 4; private boolean ok = true;

        public int getExtra() { return 9; }
        public String getZeta() { return zeta; }
        public boolean isOk() { return ok; }
    }

    static String q(String text) { return text.replace('`', '"'); }

    public record Point(String z, int a) {}

    public static class NoDefault { int a; NoDefault(int a) { this.a = a; } }

    @JsonIgnoreProperties(ignoreUnknown = true)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public static class Annotated {
        @JsonProperty("user_name") @JsonAlias({"nick"}) private String name = "x";
        @JsonProperty("same") public int same;
        @JsonIgnore public int secret;
        @JsonFormat(pattern = "yyyy-MM-dd HH", timezone = "GMT+8") public Date at = new Date(0);
        public String nothing;
        public final int id;

        @JsonCreator
        public Annotated(@JsonProperty("id") int id) { this.id = id; }
    }
    static void show(Callable<Object> work) {
        try {
            System.out.println(work.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        String[] texts = {
            "", "not json", "123", "[1]", "null", "{`a`:1", "{`a`:1,", "{`a`:`x", "{`a`:1,}", "{`a`:[1,,2,]}", "{a:1}", "{'a':'b'}", "{`a`:b}", "{`a` 1}",
            "{`a`:1 `b`:2}", "{`a`:1}x", "{`a`:01}", "{`a`:`\\q`}", "{/*c*/`a`:1}", "{`a`:1]", "{`a`:}", "{`a`:`\\u4e2d\\n`,`__proto__`:1}", "1,a,2",
            "{`z`:[1,3000000000,99999999999999999999,1.50,1e2,1.5E-2,-0.0],`n`:null}",
        };
        String[] members = {
            "s`:1.50", "s`:{`a`:1}", "i`:`12`", "i`:`x`", "i`:``", "i`:1.9", "i`:true", "i`:null", "i`:3000000000", "l`:1e3", "l`:9007199254740993", "d`:`1.5`",
            "d`:`x`", "b`:1", "b`:`true`", "m`:1.50", "c`:`red`", "c`:1", "c`:`GREEN`", "t`:5", "t`:`2024-01-02T03:04:05.006+08:00`", "list`:1",
            "list`:[`1`,null]", "in`:`x`", "in`:{`z`:1}", "in`:{`n`:4}", "o`:{`z`:1.0,`a`:[1]}", "map`:{`z`:1,`a`:2}", "S`:`x`", "array`:[1,2]",
        };
        Map<Object, Object> map = new LinkedHashMap<>();
        map.put("z", null);
        map.put(1, Color.RED);
        Inner shared = new Inner();
        Object[] values = {
            new Accessors(), new Bean(), map, Arrays.asList(shared, shared), new Date(1700000000123L), Double.NaN,
            Arrays.asList(1.0, 1e10, 1.5f, new BigDecimal("1E-8"), 9007199254740993L, 'c', new byte[] {1, 2}, new UUID(1, 2), null),
            "<a href='x'>&=/\"\\\b\n\t\u0001\u001f\u007f中\u2028", LocalDateTime.of(2024, 1, 2, 3, 4),
        };
        ObjectMapper mapper = new ObjectMapper();
        for (String text : texts) show(() -> mapper.readValue(q(text), Map.class));
        for (String member : members) show(() -> mapper.readValue(q("{`" + member + "}"), Bean.class));
        for (Object value : values) show(() -> mapper.writeValueAsString(value));
        show(() -> mapper.writeValueAsString(new Annotated(1)));
        show(() -> mapper.writeValueAsString(mapper.readValue(q("{`id`:5,`nick`:`n`,`other`:1,`secret`:2,`at`:`2024-01-02 03`}"), Annotated.class)));
        show(() -> mapper.readValue(q("{`z`:`q`}"), Point.class));
        show(() -> mapper.readValue(q("{`a`:1}"), NoDefault.class));
        show(() -> mapper.writeValueAsString(new NoDefault(1)));
        show(() -> mapper.readValue(q("{`item`:{`n`:2},`more`:[{}]}"), new TypeReference<Box<Inner>>() {}).more.get(0).n);
        show(() -> mapper.convertValue(new Accessors(), Map.class));
        show(() -> mapper.copy().setSerializationInclusion(JsonInclude.Include.NON_NULL).writerWithDefaultPrettyPrinter().writeValueAsString(new Bean()));
        show(() -> mapper.copy().configure(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, false).readValue(q("{`x`:1}"), Bean.class));
        show(() -> mapper.copy().registerModule(new JavaTimeModule()).writeValueAsString(LocalDateTime.of(2024, 1, 2, 3, 4, 5)));
        JsonNode tree = mapper.readTree(q("{`a`:[1,{`b`:[]},{}],`t`:` 12 `,`f`:1.50,`n`:null,`y`:true,`big`:3000000000}"));
        for (String key : "a t f n y big none".split(" ")) {
            JsonNode node = tree.path(key);
            show(() -> node + " " + node.getNodeType() + " " + node.asText() + " " + node.asText("-") + " " + node.asInt(-1) + " " + node.asLong() + " " + node.asDouble());
            show(() -> node.asBoolean() + " " + node.textValue() + " " + node.size() + " " + node.canConvertToLong() + " " + node.isInt() + " " + tree.hasNonNull(key));
        }
        show(() -> tree.toPrettyString() + tree.at("/a/1/b") + tree.findValue("b") + tree.equals(tree.deepCopy()) + tree.fields().next());
        ObjectNode made = mapper.createObjectNode().put("i", 1).put("d", 1.0).put("l", 2L).put("s", "x").put("b", true).put("f", 0.1f);
        made.putArray("list").add(1).add(2.0).add("x").addObject().putNull("n");
        made.set("inner", mapper.valueToTree(new Inner()));
        made.remove("s");
        show(() -> made + " " + mapper.treeToValue(made.get("inner"), Inner.class).n);
        try {
            mapper.readTree("oops");
        } catch (JsonProcessingException e) {
            System.out.println(e.getOriginalMessage());
        }
    }
}
