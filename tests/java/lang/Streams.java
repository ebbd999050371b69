import java.io.*;
import java.net.*;
import java.nio.*;
import java.nio.charset.*;
import java.nio.file.*;
import java.util.*;

public class Streams {
    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeUTF("水é\0");
            out.writeLong(-2);
            out.writeFloat(0.1f);
            out.writeChar('水');
            out.writeShort(70000);
        }
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        System.out.println(Arrays.toString(bytes.toByteArray()));
        System.out.println(in.readUTF().length() + " " + in.readLong() + " " + in.readFloat() + in.readChar() + in.readShort() + in.read());

        bytes.reset();
        PrintWriter writer = new PrintWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
        writer.printf("%d 位%n", 7);
        writer.print(1f);
        writer.write("\r\n\nlast");
        System.out.println(bytes.size());
        writer.close();
        BufferedReader reader = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes.toByteArray()), "UTF-8"));
        for (String line; (line = reader.readLine()) != null; ) System.out.println("<" + line + ">");
        System.out.println(bytes.toString("ISO-8859-1").length() + " " + new BufferedReader(new StringReader("a\nb\n")).lines().toList());

        ByteBuffer buffer = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
        buffer.putInt(258).put((byte) 1).putLong(5, 0L).put(new byte[] {7, 8}).flip();
        System.out.println(buffer + " " + buffer.hashCode() + " " + buffer.getInt() + " " + buffer.get() + " " + buffer.remaining());
        try {
            buffer.getLong();
        } catch (BufferUnderflowException e) {
            System.out.println(e);
        }

        File file = new File("/data//in/", "words.txt");
        System.out.println(file + " " + file.getName() + " " + file.getParent() + " " + file.hashCode() + " " + new File("a").getParent());
        Path path = Paths.get("input", "a b.txt");
        System.out.println(path + " " + path.getFileName() + " " + path.getParent().resolve("c") + " " + new File("/no such/a").toURI());
        URI uri = URI.create("hdfs://name-node:8020/a%20b?x=1");
        System.out.println(uri.getScheme() + uri.getHost() + uri.getPort() + uri.getPath() + uri.getQuery());
        System.out.println(URLEncoder.encode("a b&水*~", "UTF-8") + " " + URLDecoder.decode("a+b%26%E6%B0%B4", StandardCharsets.UTF_8));
        System.out.println(new String("水位".getBytes("GBK"), Charset.forName("gbk")) + new String(new byte[] {-26, -80, 65}, "UTF-8"));
        System.out.println(new String(Base64.getMimeDecoder().decode(Base64.getMimeEncoder().encode(new byte[60]))).length());
        try {
            "".getBytes("nonsense");
        } catch (UnsupportedEncodingException e) {
            System.out.println(e);
        }
    }
}
