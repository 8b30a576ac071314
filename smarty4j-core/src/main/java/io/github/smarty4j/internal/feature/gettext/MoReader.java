package io.github.smarty4j.internal.feature.gettext;

import io.github.smarty4j.TemplateSyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a {@code .mo} file of either byte order. */
final class MoReader {
    private static final int MAGIC = 0x950412DE;
    private static final int HEADER_BYTES = 20;
    private static final int ROW_BYTES = 8;

    private final String name;
    private final ByteBuffer file;

    /** Rows may point at the same bytes, so without a budget a small file could fill the heap. */
    private long budget;

    private MoReader(String name, byte[] bytes) {
        this.name = name;
        this.file = ByteBuffer.wrap(bytes);
        this.budget = 4L * bytes.length;
    }

    /** Throws a {@link TemplateSyntaxException} with the file's name if it is broken. */
    static Catalogue read(String name, byte[] bytes) {
        MoReader reader = new MoReader(name, bytes);
        try {
            return reader.catalogue();
        } catch (IllegalArgumentException e) {
            throw reader.broken(String.valueOf(e.getMessage()));
        }
    }

    private Catalogue catalogue() {
        if (file.limit() >= HEADER_BYTES && file.getInt(0) != MAGIC) {
            file.order(ByteOrder.LITTLE_ENDIAN);
        }
        if (file.limit() < HEADER_BYTES || file.getInt(0) != MAGIC) {
            throw broken("it does not start as a .mo file does");
        }
        if (word(4) >>> 16 > 1) {
            throw broken("its format has the unknown revision " + (word(4) >>> 16));
        }
        long count = word(8);
        long ids = word(12);
        long translations = word(16);
        // Rows are sorted by id, so the header, whose id is empty, comes first.
        String header = count > 0 && word(ids) == 0 ? string(translations, StandardCharsets.ISO_8859_1) : "";
        Charset charset = Header.charset(header);
        Map<String, List<String>> messages = new HashMap<>();
        for (long row = 0; row < count; row++) {
            String id = string(ids + row * ROW_BYTES, charset).split("\0", 2)[0];
            if (!id.isEmpty()) {
                messages.putIfAbsent(
                        id,
                        List.of(string(translations + row * ROW_BYTES, charset).split("\0", -1)));
            }
        }
        return new Catalogue(messages, Header.pluralRule(header));
    }

    private String string(long row, Charset charset) {
        long length = word(row);
        long start = word(row + 4);
        require(start + length);
        budget -= length;
        if (budget < 0) {
            throw broken("its messages overlap");
        }
        return new String(file.array(), (int) start, (int) length, charset);
    }

    private long word(long offset) {
        require(offset + 4);
        return Integer.toUnsignedLong(file.getInt((int) offset));
    }

    private void require(long end) {
        if (end > file.limit()) {
            throw broken("it is cut short: it has " + file.limit() + " bytes and refers to byte " + end);
        }
    }

    private TemplateSyntaxException broken(String reason) {
        return new TemplateSyntaxException("cannot read the catalogue '" + name + "': " + reason);
    }
}
