package org.proxlab.bench;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.proxlab.functions.norms.L1Norm;
import org.proxlab.linear.LinearMap;
import org.proxlab.solver.Solver;

/** Draws the picture that opens the manual's page on solving. Run it from the project's root. */
public final class DenoisingPicture {
    private static final int SIDE = 128;
    private static final int ZOOM = 2;
    private static final int MARGIN = 4;
    private static final int WHITE = 255;

    private DenoisingPicture() {}

    public static void main(String[] arguments) throws IOException {
        double[] noisy = Images.noisy(Images.shapes(SIDE), 0.1);
        double[] denoised = Solver.recommended()
                .solve(PlainLoopComparison.denoising(noisy, new L1Norm(0.15), LinearMap.gridDifferences(SIDE, SIDE)))
                .x();
        BufferedImage picture =
                new BufferedImage(ZOOM * (2 * SIDE + MARGIN), ZOOM * SIDE, BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                int column = x / ZOOM % (SIDE + MARGIN);
                double[] image = x / ZOOM < SIDE ? noisy : denoised;
                double shade = column < SIDE ? image[y / ZOOM * SIDE + column] : 1;
                picture.getRaster().setSample(x, y, 0, Math.rint(WHITE * Math.max(0, Math.min(1, shade))));
            }
        }
        ImageIO.write(picture, "png", new File("docs/images/denoising.png"));
    }
}
