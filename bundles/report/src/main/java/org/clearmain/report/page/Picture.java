package org.clearmain.report.page;

import static j2html.TagCreator.img;

import j2html.tags.DomContent;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A drawing, held in the page itself. */
final class Picture {
    /** Twice the page's pixels, for dense screens and for print. */
    private static final int DENSITY = 2;

    private Picture() {}

    static DomContent of(int width, int height, String description, Consumer<Graphics2D> drawing) {
        BufferedImage image = new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(DENSITY, DENSITY);
        drawing.accept(canvas);
        canvas.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return img().withAlt(description)
                .withSrc("data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray()));
    }
}
