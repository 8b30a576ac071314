package io.github.smarty4j.internal.feature.cache;

import io.github.smarty4j.internal.runtime.Locator;
import io.github.smarty4j.internal.runtime.scope.VariableScope;
import io.github.smarty4j.internal.text.Bytes;
import io.github.smarty4j.internal.text.Fingerprint;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of an entry, in big-endian order: the letters {@code S4JC}, a version, the times, a digest of the
 * text, the dependencies, the names of variables, the holes, the text, and a CRC-32C of all that. Anything else reads as no entry.
 */
final class EntryFormat {
    private static final int MAGIC = 0x53344A43;

    /** Change this when the layout changes, or the way in which the compiler numbers sections. */
    private static final byte VERSION = 2;

    /** It has no names of variables, and each hole holds its values whole. */
    private static final byte FIRST_VERSION = 1;

    private static final int LONGEST_CHAIN = 1000;

    /** A way is stored as its place here. */
    private static final List<Locator.Way> WAYS = List.of(
            Locator.Way.INCLUDED,
            Locator.Way.EXTENDED,
            Locator.Way.IMPLIED_PARENT,
            Locator.Way.EVALUATED,
            Locator.Way.CONFIG,
            Locator.Way.VERSION);

    private EntryFormat() {}

    /** Makes an entry; without text, one that says that the page cannot be cached. */
    static Entry create(
            Duration lifetime,
            List<Entry.Dependency> dependencies,
            Entry.Inputs inputs,
            List<Hole> holes,
            byte @Nullable [] text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        try {
            out.writeInt(MAGIC);
            out.writeByte(VERSION);
            out.writeLong(System.currentTimeMillis());
            out.writeLong(millis(lifetime));
            out.writeLong(text == null ? 0 : Fingerprint.of(text));
            out.writeInt(dependencies.size());
            for (Entry.Dependency dependency : dependencies) {
                write(out, dependency.locator());
                out.writeLong(dependency.fingerprint());
            }
            write(out, inputs.plain());
            write(out, inputs.withheld());
            out.writeInt(holes.size());
            for (Hole hole : holes) {
                write(out, hole);
            }
            out.writeInt(text == null ? -1 : text.length);
            out.write(text == null ? new byte[0] : text);
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parse(bytes.toByteArray());
    }

    static long millis(Duration lifetime) {
        return lifetime.isNegative() ? -1 : TimeUnit.MILLISECONDS.convert(lifetime);
    }

    private static void write(DataOutputStream out, Locator locator) throws IOException {
        out.writeByte(WAYS.indexOf(locator.way()));
        writeText(out, locator.name());
        out.writeBoolean(locator.from() != null);
        if (locator.from() != null) {
            write(out, locator.from());
        }
    }

    private static void write(DataOutputStream out, Hole hole) throws IOException {
        out.writeInt(hole.offset());
        out.writeBoolean(hole.prints());
        out.writeInt(hole.unit());
        out.writeInt(hole.section());
        out.writeBoolean(hole.opaque());
        out.writeInt(hole.kept());
        out.writeInt(hole.opened().size());
        for (VariableScope.Shape shape : hole.opened()) {
            out.writeBoolean(shape.function());
            out.writeBoolean(shape.hides());
            out.writeInt(shape.reach());
        }
        writeBytes(out, hole.saved());
    }

    /** Reads an entry, or returns null if it is damaged or of another version. */
    static @Nullable Entry read(byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (length <= Integer.BYTES
                || in.getInt() != MAGIC
                || (in.get(Integer.BYTES) != VERSION && in.get(Integer.BYTES) != FIRST_VERSION)
                || in.getInt(length) != checksum(bytes, length)) {
            return null;
        }
        try {
            return parse(bytes);
        } catch (BufferUnderflowException | IndexOutOfBoundsException malformed) {
            return null;
        }
    }

    private static Entry parse(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, bytes.length - Integer.BYTES).position(Integer.BYTES + 1);
        long created = in.getLong();
        long lifetime = in.getLong();
        long digest = in.getLong();
        List<Entry.Dependency> dependencies = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            dependencies.add(new Entry.Dependency(locator(in, 0), in.getLong()));
        }
        Entry.Inputs inputs =
                bytes[Integer.BYTES] == FIRST_VERSION ? Entry.Inputs.NONE : new Entry.Inputs(names(in), names(in));
        List<Hole> holes = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            holes.add(hole(in));
        }
        int textLength = in.getInt();
        Objects.checkIndex(Math.max(0, textLength), in.remaining() + 1);
        int offset = 0;
        for (Hole hole : holes) {
            Objects.checkFromToIndex(offset, hole.offset(), textLength);
            Objects.checkIndex(hole.unit(), dependencies.size());
            offset = hole.offset();
        }
        return new Entry(bytes, created, lifetime, digest, dependencies, inputs, holes, in.position(), textLength);
    }

    private static Locator locator(ByteBuffer in, int depth) {
        Objects.checkIndex(depth, LONGEST_CHAIN);
        return new Locator(WAYS.get(in.get()), readText(in), in.get() != 0 ? locator(in, depth + 1) : null);
    }

    private static Hole hole(ByteBuffer in) {
        int offset = in.getInt();
        boolean prints = in.get() != 0;
        int unit = in.getInt();
        int section = in.getInt();
        boolean opaque = in.get() != 0;
        int kept = in.getInt();
        List<VariableScope.Shape> opened = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            opened.add(new VariableScope.Shape(in.get() != 0, in.get() != 0, in.getInt()));
        }
        return new Hole(offset, prints, unit, section, opaque, kept, opened, readBytes(in));
    }

    private static void write(DataOutputStream out, Set<String> names) throws IOException {
        out.writeInt(names.size());
        for (String name : names) {
            writeText(out, name);
        }
    }

    private static Set<String> names(ByteBuffer in) {
        Set<String> names = new HashSet<>();
        for (int left = in.getInt(); left > 0; left--) {
            names.add(readText(in));
        }
        return names;
    }

    static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, Bytes.encode(text));
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    static String readText(ByteBuffer in) {
        byte[] bytes = readBytes(in);
        return Bytes.decode(bytes, 0, bytes.length);
    }

    private static byte[] readBytes(ByteBuffer in) {
        byte[] bytes = new byte[Objects.checkIndex(in.getInt(), in.remaining() + 1)];
        in.get(bytes);
        return bytes;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
