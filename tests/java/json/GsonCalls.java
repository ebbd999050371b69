import java.util.concurrent.Callable;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.*;
import com.google.gson.*;
import com.google.gson.annotations.*;
import com.google.gson.reflect.TypeToken;

public class GsonCalls {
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
        @SerializedName(value = "user_id", alternate = {"id"}) String user;
        private int pageViews;
        int initial = 5;

        Named(int views) { pageViews = views; }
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
        Gson gson = new Gson();
        for (String text : texts) if (!text.equals("[1]")) show(() -> gson.fromJson(q(text), Map.class));
        for (String member : members) show(() -> gson.fromJson(q("{`" + member + "}"), Bean.class));
        for (Object value : values) show(() -> gson.toJson(value));
        show(() -> gson.toJson(gson.fromJson(q("{`id`:`u`,`pageViews`:2}"), Named.class)));
        show(() -> new GsonBuilder().setPrettyPrinting().serializeNulls().setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES).create().toJson(new Named(1)));
        show(() -> new GsonBuilder().disableHtmlEscaping().setDateFormat("yyyy<MM").create().toJson(new Date(0)));
        Box<Inner> box = gson.fromJson(q("{`item`:{`n`:2}}"), new TypeToken<Box<Inner>>() {}.getType());
        show(() -> box.item.n);
        JsonObject tree = JsonParser.parseString(q("{`a`:[1,{}],`t`:`12`,`f`:1.50,`n`:null}")).getAsJsonObject();
        for (String key : tree.keySet()) {
            show(() -> tree.get(key).getAsString() + " " + tree.get(key).getAsInt() + " " + tree.get(key).getAsDouble());
            show(() -> tree.get(key).getAsJsonArray().size());
        }
        tree.addProperty("x", 1.0);
        tree.addProperty("y", "<");
        show(() -> tree + " " + gson.toJson(tree) + " " + tree.equals(tree.deepCopy()));
    }
}
