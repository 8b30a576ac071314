package io.github.smarty4j.internal.runtime.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Up to 24 ASCII characters of a built-in tag's markup. From a constant they are stored as a template's fixed text is. */
public record ShortMarkup(long first, long second, long third, int length) {
    public static ShortMarkup of(String ascii) {
        ByteBuffer bytes = ByteBuffer.allocate(3 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(0, ascii.getBytes(StandardCharsets.US_ASCII));
        return new ShortMarkup(bytes.getLong(), bytes.getLong(), bytes.getLong(), ascii.length());
    }

    public void write(Output out) {
        if (length <= Long.BYTES) {
            out.text(first, length);
        } else if (length <= 2 * Long.BYTES) {
            out.text(first, second, length);
        } else {
            out.text(first, second, third, length);
        }
    }
}
