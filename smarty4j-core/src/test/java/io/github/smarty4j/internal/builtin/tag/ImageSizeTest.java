package io.github.smarty4j.internal.builtin.tag;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ImageSizeTest {
    private static final String WEBP = "52494646" + "00000000" + "57454250565038";

    @Test
    void readsTheSizeOfEachFormatAndSurvivesACutFile() throws IOException {
        for (String format : List.of("png", "gif", "jpeg", "bmp")) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(300, 2, BufferedImage.TYPE_INT_RGB), format, file);
            assertThat(ImageSize.of(file.toByteArray())).as(format).isEqualTo(new ImageSize(300, 2));
            for (int length = 0; length < file.size(); length++) {
                assertThat(ImageSize.of(Arrays.copyOf(file.toByteArray(), length)))
                        .isIn(null, new ImageSize(300, 2));
            }
        }
    }

    @Test
    void readsTheThreeKindsOfWebp() {
        for (String header : List.of(
                "20000000000000009d012a2c010200", "4c000000002f2b4100000000000000", "580a000000000000002b0100010000")) {
            assertThat(ImageSize.of(HexFormat.of().parseHex(WEBP + header))).isEqualTo(new ImageSize(300, 2));
        }
    }
}
