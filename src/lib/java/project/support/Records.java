package tidemark;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.flink.api.java.tuple.Tuple;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JavaType;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.ObjectMapper;
import org.objenesis.ObjenesisHelper;

/** Makes objects of the JSON in an input, field by field. A class needs no setters and no plain constructor. */
final class Records {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Records() {}

  static Object read(JsonNode value, Type generic) throws ReflectiveOperationException {
    JavaType type = JSON.constructType(generic);
    Class<?> raw = type.getRawClass();
    if (value.isNull() || value.isMissingNode()) return JSON.convertValue(JSON.nullNode(), type);
    if (raw == String.class) return value.isTextual() ? value.asText() : value.toString();
    if (value.isArray() && Tuple.class.isAssignableFrom(raw)) {
      Tuple tuple = (Tuple) raw.getConstructor().newInstance();
      for (int i = 0; i < value.size(); i++) tuple.setField(read(value.get(i), type.containedTypeOrUnknown(i)), i);
      return tuple;
    }
    if (value.isArray() && type.isCollectionLikeType()) {
      Collection<Object> items = Set.class.isAssignableFrom(raw) ? new HashSet<>() : new ArrayList<>();
      for (JsonNode item : value) items.add(read(item, type.getContentType()));
      return items;
    }
    if (!value.isObject() || raw.getName().startsWith("java.") || raw.isEnum()) return JSON.convertValue(value, type);
    return raw.isRecord() ? asRecord(value, raw) : asObject(value, raw);
  }

  private static Object asRecord(JsonNode value, Class<?> type) throws ReflectiveOperationException {
    List<Class<?>> types = new ArrayList<>();
    List<Object> parts = new ArrayList<>();
    for (var component : type.getRecordComponents()) {
      types.add(component.getType());
      parts.add(read(value.path(component.getName()), component.getGenericType()));
    }
    Constructor<?> canonical = type.getDeclaredConstructor(types.toArray(new Class<?>[0]));
    canonical.setAccessible(true);
    return canonical.newInstance(parts.toArray());
  }

  private static Object asObject(JsonNode value, Class<?> type) throws ReflectiveOperationException {
    Object made;
    try {
      Constructor<?> plain = type.getDeclaredConstructor();
      plain.setAccessible(true);
      made = plain.newInstance();
    } catch (NoSuchMethodException hasNone) {
      made = ObjenesisHelper.newInstance(type);
    }
    for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) || !value.has(field.getName())) continue;
        field.setAccessible(true);
        field.set(made, read(value.get(field.getName()), field.getGenericType()));
      }
    }
    return made;
  }
}
