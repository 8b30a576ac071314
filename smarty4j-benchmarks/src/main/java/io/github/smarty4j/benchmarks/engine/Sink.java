package io.github.smarty4j.benchmarks.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Where every engine writes: an unsynchronised, reusable stream that copies what it is given. */
public final class Sink extends OutputStream {
    private static final int CAPACITY = 1 << 17;

    private final Writer writer = new Chars();
    private byte[] bytes = new byte[CAPACITY];
    private int size;

    @Override
    public void write(int b) {
        reserve(1);
        bytes[size++] = (byte) b;
    }

    @Override
    public void write(byte[] source) {
        write(source, 0, source.length);
    }

    @Override
    public void write(byte[] source, int offset, int length) {
        reserve(length);
        System.arraycopy(source, offset, bytes, size, length);
        size += length;
    }

    private void reserve(int length) {
        if (length > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, 2 * (size + length));
        }
    }

    /** For the engines that print characters, which are encoded in bulk when it is flushed. */
    Writer writer() {
        return writer;
    }

    public void reset() {
        size = 0;
    }

    public String text() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }

    private final class Chars extends Writer {
        private final Writer encoder = new OutputStreamWriter(Sink.this, StandardCharsets.UTF_8);
        private char[] chars = new char[CAPACITY];
        private int count;

        @Override
        public void write(int c) {
            makeRoom(1);
            chars[count++] = (char) c;
        }

        @Override
        public void write(char[] source, int offset, int length) {
            makeRoom(length);
            System.arraycopy(source, offset, chars, count, length);
            count += length;
        }

        @Override
        public void write(String source, int offset, int length) {
            makeRoom(length);
            source.getChars(offset, offset + length, chars, count);
            count += length;
        }

        private void makeRoom(int length) {
            if (length > chars.length - count) {
                chars = Arrays.copyOf(chars, 2 * (count + length));
            }
        }

        @Override
        public void flush() throws IOException {
            encoder.write(chars, 0, count);
            encoder.flush();
            count = 0;
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
