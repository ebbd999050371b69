import java.util.concurrent.Callable;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.*;
import com.alibaba.fastjson.*;
import com.alibaba.fastjson.annotation.JSONField;
import com.alibaba.fastjson.serializer.SerializerFeature;

public class Fastjson1 {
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

    public static class Named {
        @JSONField(name = "user_id") private String user;
        @JSONField(format = "yyyy/MM/dd", ordinal = 1) public Date at;
        @JSONField(serialize = false) public int secret;

        public String getUser() { return user; }
        public void setUser(String user) { this.user = user; }
    }

    /** The wording of fastjson's own exceptions is not simulated. */
    static Object orFailure(Callable<Object> work) throws Exception {
        try {
            return work.call();
        } catch (JSONException e) {
            return "JSONException";
        }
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
            "d`:`x`", "b`:1", "b`:`true`", "m`:1.50", "c`:`red`", "c`:1", "c`:`GREEN`", "t`:5", "t`:`2024-01-02T03:04:05.006+08:00`",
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
        for (String text : texts) show(() -> orFailure(() -> JSON.parseObject(q(text))));
        for (String member : members) show(() -> orFailure(() -> JSON.parseObject(q("{`" + member + "}"), Bean.class)));
        for (Object value : values) show(() -> JSON.toJSONString(value));
        show(() -> JSON.toJSONString(JSON.parseObject(q("{`user_id`:`u`,`at`:`2024/01/02`,`secret`:1}"), Named.class)));
        show(() -> JSON.toJSONString(new Accessors(), SerializerFeature.WriteMapNullValue, SerializerFeature.PrettyFormat));
        show(() -> JSON.parseObject(q("{`item`:{`n`:2}}"), new TypeReference<Box<Inner>>() {}).item.n);
        show(() -> JSON.parseArray(q("[{`n`:2},{}]"), Inner.class).get(1).n + " " + JSON.toJSON(new Accessors()));
        for (String value : "1.9 `1.9` `12` `x` `` true 3000000000 {`a`:1} null".split(" ")) {
            JSONObject holder = JSONObject.parseObject(q("{`k`:" + value + "}"));
            show(() -> holder.getString("k") + " " + holder.getIntValue("k"));
            show(() -> holder.getLong("k"));
            show(() -> holder.getLongValue("k"));
            show(() -> holder.getInteger("k"));
            show(() -> holder.getDoubleValue("k"));
            show(() -> holder.getDouble("k"));
            show(() -> holder.getBooleanValue("k"));
        }
        JSONObject made = new JSONObject();
        made.put("uid", 1);
        made.put("page", new Inner());
        made.put("text", q("{`a`:[1,2]}"));
        made.put("none", null);
        JSONArray array = made.getJSONObject("text").getJSONArray("a");
        array.add("x");
        show(() -> made + " " + made.size() + " " + made.keySet() + " " + array + " " + array.getLong(1) + " " + made.getObject("page", Inner.class).n);
        for (Map.Entry<String, Object> entry : made.getJSONObject("page").entrySet()) System.out.println(entry);
    }
}
